package tetra.evaluator.probe;

/**
 * What a probe wants to hear of one call.
 *
 * <p>The <em>details</em> are its steps, values, bindings and choices, and its frame's local names.
 * A call whose <em>result</em> is wanted waits for its last call, and so always leaves with a
 * value. Any other call makes its tail call, in constant space.
 */
public enum Interest {
  /**
   * Nothing of this call, nor of later calls of the function, which then run at full speed. They
   * get no numbers, and what they call has the nearest reported call as its parent.
   */
  NONE,
  /** Only how it ends, and the failures that arise in it. */
  CALL,
  RESULT,
  DETAILS,
  DETAILS_AND_RESULT;

  boolean wantsDetails() {
    return this == DETAILS || this == DETAILS_AND_RESULT;
  }

  boolean wantsResult() {
    return this == RESULT || this == DETAILS_AND_RESULT;
  }
}
