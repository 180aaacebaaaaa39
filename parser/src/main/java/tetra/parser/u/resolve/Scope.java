package tetra.parser.u.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.parser.u.tree.Expr;

/**
 * The names that one construct brings in.
 *
 * @param alternatives one map, or one for each pattern under which a shared part of a function runs
 */
record Scope(@Nullable Scope parent, List<Map<String, Variable>> alternatives) {
  static Scope of(@Nullable Scope parent, Map<String, Variable> names) {
    return new Scope(parent, List.of(names));
  }

  static Mention resolve(@Nullable Scope innermost, Expr.Name name, Mention.Place place) {
    List<Variable> found = List.of();
    for (Scope scope = innermost; scope != null; scope = scope.parent) {
      Variable first = null;
      int count = 0;
      for (Map<String, Variable> names : scope.alternatives) {
        Variable variable = names.get(name.text());
        if (variable != null) {
          first = first == null ? variable : first;
          first.twin(variable);
          count++;
        }
      }
      if (first != null) {
        found = plus(found, first);
        if (count == scope.alternatives.size()) {
          return new Mention(name.span(), name.text(), place, found, false);
        }
      }
    }
    return new Mention(name.span(), name.text(), place, found, true);
  }

  private static List<Variable> plus(List<Variable> variables, Variable more) {
    if (variables.isEmpty()) {
      return List.of(more);
    }
    List<Variable> longer = new ArrayList<>(variables);
    longer.add(more);
    return longer;
  }

  /** The innermost first. */
  List<Variable> visible() {
    List<Variable> visible = new ArrayList<>();
    for (Scope scope = this; scope != null; scope = scope.parent) {
      for (Map<String, Variable> names : scope.alternatives) {
        visible.addAll(names.values());
      }
    }
    return visible;
  }
}
