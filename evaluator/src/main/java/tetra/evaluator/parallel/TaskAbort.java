package tetra.evaluator.parallel;

/** Unwinds a stolen task that is no longer wanted, may not have its effect yet, or is too deep. */
final class TaskAbort extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TaskAbort() {
    super(null, null, false, false);
  }
}
