package tetra.server.debug;

/** Where the user wants the program to stop next, apart from breakpoints. */
public enum StepGoal {
  /** Nowhere. */
  CONTINUE,
  /** At the next step or return, in whichever call. */
  STEP_IN,
  /** At this call's next step, or when it has returned. */
  STEP_OVER,
  /** When this call has returned. */
  STEP_OUT
}
