package tetra.parser.refal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.RefalToken.Kind;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.text.Span;

/** Gathers the items of one expression after another, and pairs their brackets. */
final class ExpressionBuilder {
  private final SyntaxErrors errors;
  private final List<RefalToken> items = new ArrayList<>();
  private final Deque<RefalToken> open = new ArrayDeque<>();
  private int openCalls;
  private @Nullable RefalToken firstCall;

  ExpressionBuilder(SyntaxErrors errors) {
    this.errors = errors;
  }

  void add(RefalToken item) {
    if (item.is(Kind.CLOSE) || item.is(Kind.CLOSE_CALL)) {
      close(item);
      return;
    }
    items.add(item);
    if (item.is(Kind.OPEN)) {
      open.push(item);
    } else if (item.is(Kind.OPEN_CALL)) {
      open.push(item);
      openCalls++;
      firstCall = firstCall == null ? item : firstCall;
    }
  }

  private void close(RefalToken closer) {
    boolean call = closer.is(Kind.CLOSE_CALL);
    if ((call ? openCalls : open.size() - openCalls) == 0) {
      Diagnostic error =
          errors.error(closer.span(), "syntax.unopened", call ? ">" : ")", call ? "<" : "(");
      errors.report(QuickFixes.remove(error, error.location()));
      return;
    }
    while (open.element().is(Kind.OPEN_CALL) != call) {
      supplyCloser(closer.span().start());
    }
    open.pop();
    openCalls -= call ? 1 : 0;
    items.add(closer);
  }

  private void supplyCloser(int offset) {
    RefalToken opener = open.pop();
    boolean call = opener.is(Kind.OPEN_CALL);
    openCalls -= call ? 1 : 0;
    String closer = call ? ">" : ")";
    Diagnostic error = errors.error(opener.span(), "syntax.unclosed", call ? "<" : "(", closer);
    errors.report(QuickFixes.insert(error, offset, closer));
    items.add(new RefalToken(call ? Kind.CLOSE_CALL : Kind.CLOSE, Span.at(offset), ""));
  }

  /** An expression with no items stands at {@code next}, where the following token starts. */
  Expression end(boolean isPattern, int next) {
    if (isPattern && firstCall != null) {
      errors.report(firstCall.span(), "refal.call-in-pattern");
    }
    Span span =
        items.isEmpty()
            ? Span.at(next)
            : items.get(0).span().union(items.get(items.size() - 1).span());
    while (!open.isEmpty()) {
      supplyCloser(span.end());
    }
    Expression expression = new Expression(span, List.copyOf(items));
    items.clear();
    firstCall = null;
    return expression;
  }
}
