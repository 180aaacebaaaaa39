package tetra.parser.smile.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The expressions directly inside the parts of a tree, in text order. */
public final class Trees {
  private Trees() {}

  public static List<Expr> roots(List<Declaration> declarations) {
    List<Expr> roots = new ArrayList<>();
    for (Declaration declaration : declarations) {
      if (declaration.entity() instanceof Entity.Routine routine) {
        roots.add(routine.function());
      } else if (declaration.entity() instanceof Entity.Transform transform) {
        roots.add(transform.function());
      } else if (declaration.entity() instanceof Entity.Constant constant) {
        roots.add(constant.value());
      }
    }
    return roots;
  }

  public static List<Expr> children(Expr node) {
    if (node instanceof Expr.Apply apply) {
      boolean prefix = apply.function().span().start() < apply.data().span().start();
      return prefix
          ? List.of(apply.function(), apply.data())
          : List.of(apply.data(), apply.function());
    }
    if (node instanceof Expr.Field field) {
      return List.of(field.owner());
    }
    if (node instanceof Expr.Index index) {
      return List.of(index.owner(), index.index());
    }
    if (node instanceof Expr.Display display) {
      return display.members();
    }
    if (node instanceof Expr.Delay delay) {
      return List.of(delay.content());
    }
    if (node instanceof Expr.Block block) {
      return block.statements().stream().flatMap(Trees::valueOf).toList();
    }
    return node instanceof Expr.Func function && function.body() != null
        ? List.of(function.body())
        : List.of();
  }

  private static Stream<Expr> valueOf(Statement statement) {
    return statement instanceof Statement.Bind bind
        ? Stream.of(bind.value())
        : Stream.ofNullable(((Statement.Declare) statement).value());
  }
}
