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

    /**
     * Code that answers {@link CompiledCode#call} for one closure, with what it captured as
     * constants; or null if there is enough of such code.
     */
    @Nullable CompiledCode specialise(Closure closure);
  }

  protected CompiledCode() {}

  public @Nullable Object call(
      Machine machine, int depth, Object[] captured, @Nullable Object argument, int number) {
    throw new UnsupportedOperationException();
  }

  /**
   * Makes the calls on so many integers, or pairs of them, and keeps the results that are not the
   * signal. Gives their number, or -1 if the calls must be made one by one, as if none had been.
   */
  public int mapInts(
      Machine machine,
      int depth,
      Object[] captured,
      int[] lefts,
      int[] rights,
      int count,
      int[] results) {
    return -1;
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
