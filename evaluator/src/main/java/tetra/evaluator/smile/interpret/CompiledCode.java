package tetra.evaluator.smile.interpret;

import org.jspecify.annotations.Nullable;

/**
 * What the compiler makes of a {@link CompilationUnit}. It overrides the one method that suits the
 * unit.
 */
public abstract class CompiledCode {
  /** Makes code for the units of one program, under one set of assumptions. */
  public interface Compiler {
    /** Null if the unit is too large. */
    @Nullable CompiledCode compile(CompilationUnit unit);
  }

  /**
   * Runs a function or the content of a delay.
   *
   * @param captured a function's captures, or the slots of the routine around a delay
   */
  public Object call(Machine machine, int depth, Object[] captured, Object argument) {
    throw new UnsupportedOperationException();
  }

  /**
   * Runs a {@code ::} on a part of the row {@code source}, and fills that part of {@code target}.
   */
  public void map(
      Machine machine, int depth, Object source, Object function, Object target, int from, int to) {
    throw new UnsupportedOperationException();
  }
}
