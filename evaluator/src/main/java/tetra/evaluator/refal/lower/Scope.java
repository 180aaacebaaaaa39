package tetra.evaluator.refal.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.refal.interpret.Piece;
import tetra.evaluator.refal.interpret.Plan;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.Term;
import tetra.parser.text.Span;

/** The variables of a sentence so far, with where their values are. */
final class Scope {
  /** One variable. Several may have one name, through {@code ^} or by being anonymous. */
  static final class Slot {
    final RefalToken binder;

    /** Null until matching has found it. */
    @Nullable Piece value;

    Slot(RefalToken binder) {
      this.binder = binder;
    }
  }

  private final List<Slot> slots = new ArrayList<>();
  private final Map<String, Slot> visible = new HashMap<>();
  private final IdentityHashMap<Term, Slot> inPattern = new IdentityHashMap<>(4);

  Scope() {}

  /** For a sentence of a block, whose own variables end with it. */
  Scope(Scope outer) {
    slots.addAll(outer.slots);
    visible.putAll(outer.visible);
  }

  void give(String name, Piece value) {
    add(new RefalToken(RefalToken.Kind.VARIABLE, Span.at(0), name)).value = value;
  }

  /** Settles what each variable of a pattern means, since matching does not go in text order. */
  void declare(Expression pattern) {
    for (Term.Variable variable : pattern.variables()) {
      Slot known = variable.isAlwaysNew() ? null : visible.get(variable.name());
      inPattern.put(variable, known != null ? known : add(variable.token()));
    }
  }

  private Slot add(RefalToken binder) {
    Slot slot = new Slot(binder);
    slots.add(slot);
    if (!Term.Variable.isAnonymous(binder.value())) {
      visible.put(binder.value(), slot);
    }
    return slot;
  }

  Slot slotOf(Term occurrence) {
    return Objects.requireNonNull(inPattern.get(occurrence));
  }

  Piece valueOf(String name) {
    return Objects.requireNonNull(Objects.requireNonNull(visible.get(name)).value);
  }

  Set<String> names() {
    return visible.keySet();
  }

  List<Plan.Variable> variables() {
    List<Plan.Variable> variables = new ArrayList<>(slots.size());
    for (Slot slot : slots) {
      variables.add(
          new Plan.Variable(
              slot.binder,
              Objects.requireNonNull(slot.value),
              slot.equals(visible.get(slot.binder.value()))));
    }
    return variables;
  }
}
