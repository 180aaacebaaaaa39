package tetra.server.cli.command;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import tetra.evaluator.host.Cancellation;

/** Makes Ctrl+C cancel an evaluation, and keeps the process until its results are written. */
final class Interruption {
  /** Nobody may be reading the output, and then the process must still end. */
  private static final int MAX_WAIT_SECONDS = 30;

  private final CountDownLatch released = new CountDownLatch(1);
  private final Thread hook;

  private Interruption(Cancellation cancellation) {
    hook = new Thread(() -> cancelAndWait(cancellation), "tetra-interruption");
  }

  static Interruption cancelling(Cancellation cancellation) {
    Interruption interruption = new Interruption(cancellation);
    Runtime.getRuntime().addShutdownHook(interruption.hook);
    return interruption;
  }

  /** Lets the process end. */
  void release() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyEnding) {
      released.countDown();
    }
  }

  private void cancelAndWait(Cancellation cancellation) {
    cancellation.request();
    try {
      released.await(MAX_WAIT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
