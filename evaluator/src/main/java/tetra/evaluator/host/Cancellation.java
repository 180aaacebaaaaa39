package tetra.evaluator.host;

/** Lets any thread ask an evaluation to stop. */
public final class Cancellation {
  private volatile boolean requested;

  public void request() {
    requested = true;
  }

  public boolean isRequested() {
    return requested;
  }
}
