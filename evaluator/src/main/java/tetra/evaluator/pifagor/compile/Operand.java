package tetra.evaluator.pifagor.compile;

import java.util.List;
import tetra.evaluator.pifagor.interpret.CallSite;
import tetra.parser.pifagor.builtin.Builtin;

/**
 * What the compiler knows of a value. Only an atom exists at run time; the others are built if a
 * use turns out to need them, which is safe because building one has no effect and opens nothing.
 */
sealed interface Operand {
  /** A value at hand. */
  sealed interface Atom extends Operand {}

  /**
   * Two JVM variables from {@code index} on: a reference, and the int that a null one stands for.
   *
   * @param logical whether it is most likely a Boolean
   * @param floating whether a double follows them, which holds any float without a box; the
   *     reference is then {@link RuntimeSupport#FLOAT}
   */
  record Local(int index, boolean logical, boolean floating) implements Atom {}

  /** A constant. */
  record Known(Object value) implements Atom {}

  /**
   * A data list of atoms, comparisons and negations.
   *
   * @param plain whether no item is {@code SpecialValue}, so that the items are the list's elements
   */
  record Tuple(List<Operand> items, boolean plain) implements Operand {}

  /** A parallel list of atoms and comparisons. */
  record Spread(List<Operand> items) implements Operand {}

  /** {@code (left, right):operator}. */
  record Comparison(Builtin operator, Atom left, Atom right, CallSite site) implements Operand {}

  /** {@code truth:-}, where the operand is most likely a Boolean. */
  record Negation(Atom truth, CallSite site) implements Operand {}

  /** {@code (conditions):?}. */
  record Choice(Tuple conditions, CallSite site) implements Operand {}

  /** {@code (low, high):..}. */
  record Range(Atom low, Atom high, CallSite site) implements Operand {}
}
