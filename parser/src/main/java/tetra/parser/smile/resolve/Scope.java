package tetra.parser.smile.resolve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.parser.smile.tree.Expr;
import tetra.parser.smile.tree.Statement;
import tetra.parser.text.Span;

/** The names that one body or block has bound so far. */
public final class Scope {
  public final @Nullable Scope outer;
  public final VariableSlots layout;
  public final Expr.Block block;
  public final Map<String, Local> names = new LinkedHashMap<>();

  public Scope(@Nullable Scope outer, VariableSlots layout, Expr.Block block) {
    this.outer = outer;
    this.layout = layout;
    this.block = block;
  }

  /** For an expression that is in no body. */
  public static Scope around(Span expression) {
    return new Scope(null, new VariableSlots(null), new Expr.Block(expression, List.of()));
  }

  public @Nullable Local find(String name) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      Local local = scope.names.get(name);
      if (local != null) {
        return local;
      }
    }
    return null;
  }

  /** Whether a statement of this body or of an enclosing one binds the name, perhaps further on. */
  public boolean willBind(String name) {
    for (Statement statement : block.statements()) {
      List<Expr.Name> targets =
          statement instanceof Statement.Bind bind
              ? bind.targets()
              : List.of(((Statement.Declare) statement).name());
      if (targets.stream().anyMatch(target -> target.text().equals(name))) {
        return true;
      }
    }
    return outer != null && outer.willBind(name);
  }
}
