package tetra.evaluator.refal.interpret;

import tetra.evaluator.jvm.Threshold;
import org.jspecify.annotations.Nullable;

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
