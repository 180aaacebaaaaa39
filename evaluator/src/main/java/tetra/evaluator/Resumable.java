package tetra.evaluator;

import tetra.parser.model.Capability;
import tetra.parser.model.Program;

/** A {@link Session} whose state outlives a change of the program. */
public interface Resumable extends Capability {
  /** Goes on with another version of the program, as a prompt does after each definition. */
  Session continuedIn(Program next);
}
