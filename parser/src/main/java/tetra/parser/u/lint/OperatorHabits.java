package tetra.parser.u.lint;

import java.util.List;
import java.util.Set;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.text.Edit;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.u.builtin.Builtin;
import tetra.parser.u.tree.Expr;
import tetra.parser.util.CodeExcerpts;

/** Finds the operators that are used with the meaning or the precedence of another language. */
final class OperatorHabits {
  private static final int MAX_QUOTE_LENGTH = 40;
  private static final Set<Builtin> ORDERINGS =
      Set.of(Builtin.LESS, Builtin.GREATER, Builtin.AT_MOST, Builtin.AT_LEAST);

  private final Source source;
  private final List<Diagnostic> problems;

  OperatorHabits(Source source, List<Diagnostic> problems) {
    this.source = source;
    this.problems = problems;
  }

  void inStep(Expr.Row row, int index, Builtin operator, ValueShape left, ValueShape right) {
    List<Expr> items = row.items();
    Span sign = items.get(index).span();
    if (operator == Builtin.PERCENT
        && (left == ValueShape.NUMBER
            || (left == ValueShape.UNKNOWN && items.get(index + 1) instanceof Expr.Numeral))) {
      // A number may also be the key that is looked up in a table.
      Message message = Message.of("u.percent");
      Diagnostic problem =
          left == ValueShape.NUMBER
              ? warning(sign, message)
              : Diagnostic.hint(Diagnostic.Kind.LINT, source.at(sign), message);
      problems.add(
          problem.withFix(
              Message.of("u.fix.remainder"),
              new Edit(source.at(sign), "<:"),
              insertion(items.get(index + 1).span().end(), " . 1")));
    } else if (operator == Builtin.PIPES && left == ValueShape.BOOLEAN) {
      problems.add(QuickFixes.replace(warning(sign, Message.of("u.pipes")), source.at(sign), "|"));
    } else if (left == ValueShape.HOLE && right == ValueShape.HOLE) {
      twoHoles(items, index);
    } else if (operator == Builtin.AMPERSAND || operator == Builtin.PIPE_SIGN) {
      afterCondition(items, index, left, right);
    }
  }

  /** Looks at {@code &}, {@code |}, {@code and} or {@code or}, which a comparison may follow. */
  void afterCondition(List<Expr> items, int index, ValueShape left, ValueShape right) {
    if (left != ValueShape.BOOLEAN
        || right == ValueShape.BOOLEAN
        || index + 3 >= items.size()
        || !(items.get(index + 2) instanceof Expr.Sign next)) {
      return;
    }
    boolean equality = next.builtin() == Builtin.EQUALS || next.builtin() == Builtin.DIFFERS;
    Expr last = items.get(index + 3);
    if (ORDERINGS.contains(next.builtin())
        || (equality && (last instanceof Expr.Numeral || last instanceof Expr.Text))) {
      Span comparison = items.get(index + 1).span().union(last.span());
      String meant = "(" + quote(comparison) + ")";
      Message message =
          Message.of(
              "u.loose-comparison",
              quote(items.get(0).span().union(items.get(index + 1).span())),
              meant);
      problems.add(
          warning(comparison, message)
              .withFix(
                  Message.of("syntax.fix.replace", meant),
                  insertion(comparison.start(), "("),
                  insertion(comparison.end(), ")")));
    }
  }

  private void twoHoles(List<Expr> items, int index) {
    if (index + 3 >= items.size()) {
      return;
    }
    Expr argument = items.get(index + 3);
    boolean getsNumber =
        Lints.isSign(items.get(index + 2), Builtin.DOT)
            ? argument instanceof Expr.Numeral
            : Lints.isSign(items.get(index + 2), Builtin.BANG)
                && argument instanceof Expr.Sequence all
                && all.elements().stream().anyMatch(Expr.Numeral.class::isInstance);
    if (getsNumber) {
      Span function = items.get(index - 1).span().union(items.get(index + 1).span());
      String meant = "@{x :: x" + source.text(items.get(index).span()) + "x}";
      problems.add(
          QuickFixes.replace(
              warning(function, Message.of("u.two-holes", meant)), source.at(function), meant));
    }
  }

  private Edit insertion(int offset, String text) {
    return new Edit(source.at(Span.at(offset)), text);
  }

  private Diagnostic warning(Span span, Message message) {
    return Diagnostic.warning(Diagnostic.Kind.LINT, source.at(span), message);
  }

  private String quote(Span span) {
    return CodeExcerpts.line(source, span, MAX_QUOTE_LENGTH);
  }
}
