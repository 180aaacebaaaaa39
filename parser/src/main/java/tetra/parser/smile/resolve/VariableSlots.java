package tetra.parser.smile.resolve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.smile.tree.typed.Variable;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Span;

/** Numbers the variables of one routine, and gathers those that it takes from the enclosing one. */
public final class VariableSlots {
  private final @Nullable VariableSlots outer;
  private final Map<Local, Routine.Capture> captures = new LinkedHashMap<>(0);
  private int slots;

  public VariableSlots(@Nullable VariableSlots outer) {
    this.outer = outer;
  }

  public Variable add(String name, Span span, Type type, Variable.Storage storage) {
    return new Variable(name, span, type, slots++, storage);
  }

  public Variable addUnnamed(Span span, Type type) {
    return add("", span, type, Variable.Storage.NONE);
  }

  /** The variable of this routine that holds the name's value. */
  public Variable variableOf(Local local) {
    if (local.owner == this) {
      return local.variable;
    }
    Routine.Capture capture = captures.get(local);
    if (capture == null) {
      Variable held = Objects.requireNonNull(outer).variableOf(local);
      capture =
          new Routine.Capture(held, add(held.name(), held.span(), held.type(), held.storage()));
      captures.put(local, capture);
    }
    return capture.inner();
  }

  public Routine.Body body(Variable whole, List<Variable> elements, Term term) {
    return new Routine.Body(whole, elements, List.copyOf(captures.values()), slots, term);
  }
}
