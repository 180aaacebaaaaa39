package tetra.parser.pifagor.resolve;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import tetra.parser.model.Role;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Span;

/**
 * A top-level value with the names bound to it.
 *
 * @param targets the one nearest to the value comes first
 */
public record TopLevelDefinition(List<Target> targets, Expr value, Span extent) {
  public static TopLevelDefinition of(Expr.Bind outermost) {
    Deque<Target> before = new ArrayDeque<>();
    Deque<Target> after = new ArrayDeque<>();
    Expr value = outermost;
    while (value instanceof Expr.Bind bind) {
      value = bind.value();
      if (bind.target().kind() == Target.Kind.NAME) {
        (bind.target().span().start() < value.span().start() ? before : after).push(bind.target());
      }
    }
    before.addAll(after);
    return new TopLevelDefinition(List.copyOf(before), value, outermost.span());
  }

  public Role role() {
    if (value instanceof Expr.Funcdef funcdef) {
      return funcdef.typedef() ? Role.TYPE : Role.FUNCTION;
    }
    return Role.CONSTANT;
  }
}
