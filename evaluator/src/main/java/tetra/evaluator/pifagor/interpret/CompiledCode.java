package tetra.evaluator.pifagor.interpret;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.jvm.Threshold;

/**
 * A compiled unit. To spare integers their boxes, a value travels as a reference and an int, and a
 * null reference means the int. A result that is an int is left in {@link Machine#number}. A result
 * may also be {@link Calls#TAIL}.
 */
public abstract class CompiledCode {
  /** Makes code when a unit turns out to be hot. */
  public interface Factory {
    /** How many calls make a unit hot. */
    Threshold threshold();

    /**
     * Code that answers {@link CompiledCode#callOnPair} if {@code onPair}, and else {@link
     * CompiledCode#call}.
     */
    CompiledCode compile(CodeUnit unit, boolean onPair);
  }

  protected CompiledCode() {}

  public @Nullable Object call(
      Machine machine, int depth, Object[] captured, @Nullable Object argument, int number) {
    throw new UnsupportedOperationException();
  }

  /** Takes a list of two elements, neither of them {@code SpecialValue}, without the list. */
  public @Nullable Object callOnPair(
      Machine machine,
      int depth,
      Object[] captured,
      @Nullable Object left,
      int leftNumber,
      @Nullable Object right,
      int rightNumber) {
    throw new UnsupportedOperationException();
  }
}
