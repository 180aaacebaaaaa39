package tetra.evaluator.refal.runtime;

import org.jspecify.annotations.Nullable;

/** A function's sentences as JVM bytecode. */
public abstract class Code {
  /** Makes code. */
  public interface Factory {
    /** How many calls are interpreted first. */
    int threshold();

    /** Null if the function is better interpreted. */
    @Nullable Code compile(Routine routine);
  }

  /** See {@link Callee#call}. */
  public abstract Object call(Machine machine, int depth, Object argument);
}
