package tetra.server.debug;

/** What may stop a program at a place that has no breakpoint. */
public enum StopTrigger {
  /** A failure first arises, or a run-time error ends the program. */
  ERRORS,
  /** Endless recursion would otherwise take gigabytes before it ends in an error. */
  DEPTH
}
