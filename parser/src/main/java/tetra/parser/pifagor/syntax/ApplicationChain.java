package tetra.parser.pifagor.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.text.Span;

/** Groups terms joined by {@code :}, {@code ^} and {@code else}, with no recursion. */
final class ApplicationChain {
  /** Terms joined by {@code ^}, which group from the right once the last is known. */
  private final Deque<Expr> prefixes = new ArrayDeque<>(4);

  /** What stands before the last colon. */
  private @Nullable Expr argument;

  private boolean afterHandler;

  ApplicationChain(Expr first) {
    prefixes.push(first);
  }

  void colon(Expr term) {
    argument = finish();
    prefixes.push(term);
    afterHandler = false;
  }

  /** Returns false if no {@code ^} may stand here. */
  boolean caret(Expr term) {
    prefixes.push(term);
    return !afterHandler;
  }

  /** Returns false if no application is left to take the handler. */
  boolean handler(Expr handler) {
    afterHandler = true;
    Expr last = prefixes.pop();
    boolean guards = !prefixes.isEmpty() || argument != null;
    if (!prefixes.isEmpty()) {
      prefixes.push(apply(last, prefixes.pop(), handler));
    } else if (argument != null) {
      prefixes.push(apply(argument, last, handler));
      argument = null;
    } else {
      prefixes.push(apply(last, new Expr.Missing(Span.at(last.span().end())), handler));
    }
    return guards;
  }

  Expr finish() {
    Expr result = prefixes.pop();
    while (!prefixes.isEmpty()) {
      result = apply(result, prefixes.pop(), null);
    }
    return argument == null ? result : apply(argument, result, null);
  }

  private static Expr apply(Expr argument, Expr function, @Nullable Expr handler) {
    Span span = argument.span().union(function.span());
    return new Expr.Apply(
        handler == null ? span : span.union(handler.span()), argument, function, handler);
  }
}
