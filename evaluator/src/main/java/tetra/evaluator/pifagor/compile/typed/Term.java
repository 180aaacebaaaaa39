package tetra.evaluator.pifagor.compile.typed;

import java.util.ArrayList;
import java.util.List;
import tetra.evaluator.pifagor.interpret.Application;
import tetra.evaluator.pifagor.interpret.CodeUnit;
import tetra.evaluator.pifagor.interpret.Shape;
import tetra.evaluator.pifagor.value.Signal;
import tetra.parser.pifagor.builtin.Builtin;

/**
 * What the compiler knows of a value. All but constants and locals are computed where they are
 * used, if they are. Terms compare by identity, since linking a record's own test is slow.
 */
sealed interface Term {
  /** Among the captures of a {@link Function}, the function itself. */
  Term ITSELF = new Known(new Object());

  /** A constant. */
  record Known(Object value) implements Term {}

  /**
   * A JVM variable.
   *
   * @param unchecked whether it is a float that may not be finite. Sums and products keep it so,
   *     and so a whole formula needs only one check
   */
  record Local(Shape shape, int index, boolean unchecked) implements Term {}

  /** So many elements of a list, from an index on. */
  record Window(Term list, Term from, Term size, Shape element) implements Term {}

  /** A data list of just these elements. */
  record Tuple(List<Term> items) implements Term {}

  /** A local function, which is only ever called. */
  record Function(CodeUnit unit, List<Term> captured) implements Term {}

  /** Of two integers or two finite floats. */
  record Comparison(Builtin operator, Term left, Term right) implements Term {}

  /** The opposite of a Boolean. */
  record Not(Term truth) implements Term {}

  /** Two Booleans joined by "and" or by "or". */
  record Logic(boolean isAnd, Term left, Term right) implements Term {}

  /** {@code (conditions):?}, with the guess that just one of them holds. */
  record Choice(List<Term> conditions) implements Term {}

  /** {@code (low, high):..}, which is not empty. */
  record Range(Term low, Term high) implements Term {}

  /** {@code list:[]}. */
  record Spread(Window list) implements Term {}

  /** A parallel list of just these elements. */
  record Parallel(List<Term> items) implements Term {}

  static Shape shapeOf(Term term) {
    if (term instanceof Local local) {
      return local.shape();
    }
    if (term == ITSELF) {
      return Shape.NOTHING;
    }
    if (term instanceof Known known) {
      if (known.value() == Signal.PLAIN) {
        return Shape.INT_OR_SIGNAL;
      }
      Refusal.unless(Application.isOrdinary(known.value()));
      return Shape.of(known.value());
    }
    if (term instanceof Window window) {
      return Shape.listOf(window.element());
    }
    if (term instanceof Tuple tuple) {
      List<Shape> items = new ArrayList<>();
      for (Term item : tuple.items()) {
        Shape shape = shapeOf(item);
        items.add(shape.kind == Shape.Kind.TUPLE ? shape.stored() : shape);
      }
      Shape shape = Shape.tuple(items);
      return items.size() < 2 || items.size() > Shape.MAX_TUPLE ? shape.stored() : shape;
    }
    if (term instanceof Function function) {
      List<Shape> captured = new ArrayList<>();
      for (Term value : function.captured()) {
        captured.add(shapeOf(value));
      }
      return Shape.closure(function.unit(), captured);
    }
    Refusal.unless(!(term instanceof Spread || term instanceof Parallel));
    if (term instanceof Range) {
      return Shape.listOf(Shape.INT);
    }
    return term instanceof Choice ? Shape.INT : Shape.BOOL;
  }

  static Shape.Kind kindOf(Term term) {
    return term instanceof Window ? Shape.Kind.LIST : shapeOf(term).kind;
  }
}
