package tetra.parser.pifagor.ide;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tetra.parser.model.CallSite;
import tetra.parser.model.Occurrence;
import tetra.parser.pifagor.resolve.ResolvedText;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.ListKind;
import tetra.parser.pifagor.tree.Trees;
import tetra.parser.text.Span;
import tetra.parser.util.CodeExcerpts;
import tetra.parser.util.TextOrder;

/** Finds the application whose argument a cursor is in. */
final class CallSites {
  private CallSites() {}

  /** The innermost one whose function is a name, a sign or a selector with a known meaning. */
  static Optional<CallSite> around(
      ResolvedText code, int offset, IntFunction<Optional<Occurrence>> meaningAt) {
    CallSite innermost = null;
    Expr node = childAt(code.syntax.elements(), offset);
    while (node != null) {
      if (node instanceof Expr.Apply apply && isInArgument(apply, offset)) {
        Expr function = apply.function();
        Optional<Occurrence> callee =
            meaningAt
                .apply(function.span().start())
                .filter(found -> found.span().equals(function.span()));
        if (callee.isPresent()) {
          innermost =
              new CallSite(callee.get().symbol(), elementAt(apply.argument(), offset, code));
        }
      }
      node = childAt(Trees.children(node), offset);
    }
    return Optional.ofNullable(innermost);
  }

  private static boolean isInArgument(Expr.Apply apply, int offset) {
    Span argument = apply.argument().span();
    return argument.touches(offset)
        || (apply.isPrefix()
            && offset > apply.function().span().end()
            && offset < argument.start());
  }

  private static int elementAt(Expr argument, int offset, ResolvedText code) {
    if (!(argument instanceof Expr.Brackets list)
        || list.kind() == ListKind.PARALLEL
        || list.kind() == ListKind.DELAYED) {
      return 0;
    }
    return CodeExcerpts.itemAt(code.source(), list.items(), Expr::span, offset);
  }

  private static @Nullable Expr childAt(List<Expr> children, int offset) {
    return TextOrder.at(children, Expr::span, offset).orElse(null);
  }
}
