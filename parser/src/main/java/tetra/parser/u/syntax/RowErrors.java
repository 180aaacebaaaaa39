package tetra.parser.u.syntax;

import java.util.List;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.syntax.Tokens;
import tetra.parser.text.Edit;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.CodeExcerpts;

/** Finds where a row stops alternating operands and operators, and what was meant there. */
final class RowErrors {
  private static final int MAX_QUOTE_LENGTH = 30;

  private final Source source;
  private final SyntaxErrors errors;

  RowErrors(Source source, SyntaxErrors errors) {
    this.source = source;
    this.errors = errors;
  }

  void check(List<RowItem> row) {
    if (row.size() % 2 == 0) {
      blame(row);
    } else if (row.size() == 1 && row.get(0).type() == U.HOLE) {
      errors.report(row.get(0).span(), "u.hole");
    }
    for (int i = 1; i < row.size(); i += 2) {
      if (row.get(i).type() == U.HOLE) {
        errors.report(row.get(i).span(), "u.hole.operator");
      }
    }
  }

  void missingSeparator(RowItem last) {
    Span end =
        last.parts().isEmpty() ? last.span() : new Span(last.span().end() - 1, last.span().end());
    errors.report(QuickFixes.insert(errors.error(end, "u.missing-separator"), end.end(), ";"));
  }

  private void blame(List<RowItem> row) {
    for (int i = 1; i < row.size(); i += 2) {
      if (explains(row, i)) {
        return;
      }
    }
    RowItem last = row.get(row.size() - 1);
    errors.report(
        mark(last),
        last.type() == U.SYMBOL ? "u.missing-value" : "u.unfinished-row",
        quote(last.span()));
  }

  /** Reports the item in an operator's place, if it shows what went wrong. */
  private boolean explains(List<RowItem> row, int index) {
    RowItem left = row.get(index - 1);
    RowItem piece = row.get(index);
    int type = piece.type();
    boolean mayBeNext = index + 1 == row.size() || row.get(index + 1).type() == U.SYMBOL;
    boolean neverFunction =
        type == U.NUMBER || type == U.STRING || type == U.CONSTANT || type == U.OPEN_SQUARE;
    Diagnostic joined = JoinedNumber.between(source, left.span(), piece.span());
    if (type != U.SYMBOL && source.lines().columnOf(piece.span().start()) == 0) {
      missingSeparator(left);
    } else if (joined != null) {
      errors.report(joined);
    } else if (type == U.STRING
        && source.text().startsWith(" \"", piece.span().start() - 1)
        && left.type() != U.SYMBOL) {
      errors.report(MisusedQuote.asComment(source.at(piece.span())));
    } else if (left.type() == U.SYMBOL && type != U.SYMBOL && (neverFunction || mayBeNext)) {
      errors.report(
          insertDot(
              errors.error(left.span(), "u.prefix", left.text(), quote(piece.span())),
              left,
              index));
    } else if ((left.type() == U.NAME || left.type() == U.SELF)
        && (neverFunction || (mayBeNext && type == U.OPEN_ROUND))) {
      errors.report(
          insertDot(
              errors.error(left.span(), "u.call", left.text(), quote(piece.span())), left, index));
    } else if (neverFunction) {
      errors.report(mark(piece), "u.missing-operator", quote(piece.span()));
    } else {
      return false;
    }
    return true;
  }

  /** Further along a row, the application would need parentheses too, so no fix is offered. */
  private Diagnostic insertDot(Diagnostic error, RowItem function, int argument) {
    int end = function.span().end();
    int next = end;
    while (source.text().charAt(next) == ' ') {
      next++;
    }
    return argument > 1
        ? error
        : error.withFix(
            Message.of("syntax.fix.insert", "."), new Edit(source.at(new Span(end, next)), "."));
  }

  private static Span mark(RowItem piece) {
    return Tokens.span(piece.token());
  }

  private String quote(Span span) {
    return CodeExcerpts.line(source, span, MAX_QUOTE_LENGTH);
  }
}
