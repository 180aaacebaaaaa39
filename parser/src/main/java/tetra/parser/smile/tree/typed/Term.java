package tetra.parser.smile.tree.typed;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.smile.tree.Expr;
import tetra.parser.smile.type.SymbolValue;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Span;

/** A checked expression. Its span lies in the source of its {@link Routine}. */
public sealed interface Term {
  Span span();

  Type type();

  /** A value as in {@link Expr.Literal}, or a {@link SymbolValue}. */
  record Literal(Span span, Type type, Object value) implements Term {}

  /** A variable's value; of a storage, the storage itself. */
  record Local(Span span, Type type, Variable variable) implements Term {}

  /** The value of a top-level constant. */
  record Constant(Span span, Type type, Routine constant) implements Term {}

  /** A named function or a function term, as a value. */
  record Closure(Span span, Type type, Routine function) implements Term {}

  /** A container. In a queue, a member that is a queue gives its elements. */
  record Display(Span span, Type type, List<Term> members) implements Term {}

  /** A closed delay. */
  record Delay(Span span, Type type, Term content) implements Term {}

  /** The operand's value, opened if it is a delay. */
  record Open(Span span, Type type, Term operand) implements Term {}

  /** The operand's value, with the symbols in it made functions. */
  record Coerce(Span span, Type type, Term operand, Coercion coercion) implements Term {}

  /**
   * Evaluates and opens the data, then the function, and applies. Paths are interpretations too.
   */
  record Apply(Span span, Term data, Term function, Operation operation) implements Term {
    @Override
    public Type type() {
      return operation.type();
    }
  }

  /** Runs the steps in order, then gives the result, which is a variable or {@code !}. */
  record Block(Span span, Type type, List<Step> steps, Term result) implements Term {}

  /** A new storage. The size is that of a vector or swarm whose type does not tell it. */
  record NewStorage(Span span, Type type, Variable.Storage shape, @Nullable Term size)
      implements Term {}

  /** A storage, or with a position one slot of it: read, or as the function of a write. */
  record Slot(Span span, Type type, Variable storage, @Nullable Term position, boolean written)
      implements Term {}

  /** Stands where there is an error. It never runs. */
  record Invalid(Span span, Type type) implements Term {}

  /** Evaluates a term and binds the variables to it. */
  record Step(Span span, Term value, List<Variable> targets) {}

  /**
   * Its direct parts, in the order of evaluation. The body of a function term is not among them.
   */
  default List<Term> parts() {
    if (this instanceof Apply apply) {
      return List.of(apply.data(), apply.function());
    } else if (this instanceof Display display) {
      return display.members();
    } else if (this instanceof Delay delay) {
      return List.of(delay.content());
    } else if (this instanceof Open open) {
      return List.of(open.operand());
    } else if (this instanceof Coerce coerce) {
      return List.of(coerce.operand());
    } else if (this instanceof Block block) {
      List<Term> parts = new ArrayList<>();
      for (Step step : block.steps()) {
        parts.add(step.value());
      }
      parts.add(block.result());
      return parts;
    }
    Term only =
        this instanceof Slot slot
            ? slot.position()
            : this instanceof NewStorage storage ? storage.size() : null;
    return only == null ? List.of() : List.of(only);
  }
}
