package tetra.evaluator.refal.interpret;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.jvm.Threshold;

/** A function's sentences as JVM bytecode. */
public abstract class CompiledCode {
  /** Makes code. */
  public interface Factory {
    /** How many calls are interpreted first. */
    Threshold threshold();

    /** Null if the function is better interpreted. */
    @Nullable CompiledCode compile(Routine routine);
  }

  /** See {@link Callee#call}. */
  public abstract Object call(Machine machine, int depth, Object argument);
}
