package tetra.parser.u.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import tetra.parser.message.Message;
import tetra.parser.model.CallSite;
import tetra.parser.model.Occurrence;
import tetra.parser.model.capability.CodeNote;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.u.builtin.Builtin;
import tetra.parser.u.resolve.ResolvedStatement;
import tetra.parser.u.tree.Expr;
import tetra.parser.util.CodeExcerpts;
import tetra.parser.util.TextOrder;

/** Answers questions about a place inside one statement. */
final class Cursor {
  private static final int MAX_ITEM_LENGTH = 24;
  private static final int MAX_OPERATORS = 12;

  private Cursor() {}

  /** The innermost application whose right operand, or whose argument after a dot, is there. */
  static Optional<CallSite> callAt(
      ResolvedStatement unit, int offset, IntFunction<Optional<Occurrence>> occurrences) {
    for (Expr.Row row : rowsAround(unit, offset)) {
      List<Expr> items = row.items();
      int before = TextOrder.firstFrom(items, Expr::span, offset) - 1;
      int operator = before % 2 == 0 ? before - 1 : before;
      if (operator > 0) {
        boolean dotted =
            operator == 1
                && items.get(1) instanceof Expr.Sign sign
                && sign.builtin() == Builtin.DOT;
        Expr callee = items.get(dotted ? 0 : operator);
        int argument = dotted ? elementAt(items.get(2), offset) : 1;
        if (callee instanceof Expr.Name || callee instanceof Expr.Sign) {
          return occurrences
              .apply(callee.span().start())
              .map(found -> new CallSite(found.symbol(), argument));
        }
      }
    }
    return Optional.empty();
  }

  private static int elementAt(Expr argument, int offset) {
    return argument instanceof Expr.Sequence sequence
        ? Math.max(0, TextOrder.firstFrom(sequence.elements(), Expr::span, offset + 1) - 1)
        : 0;
  }

  /** The innermost first. A row that lacks its last operand reaches over the spaces after it. */
  private static List<Expr.Row> rowsAround(ResolvedStatement unit, int offset) {
    int code = offset;
    while (code > 0 && unit.source.text().charAt(code - 1) == ' ') {
      code--;
    }
    List<Expr.Row> around = new ArrayList<>();
    for (Expr.Row row : unit.rows) {
      if (row.span().start() <= offset && code <= row.span().end()) {
        around.add(row);
      }
    }
    around.sort(Comparator.comparingInt(row -> row.span().length()));
    return around;
  }

  static List<CodeNote> notesAt(ResolvedStatement unit, int offset) {
    List<CodeNote> notes = new ArrayList<>();
    for (ResolvedStatement.SelfReference self : unit.selves) {
      if (isUnder(self.span(), offset)) {
        notes.add(
            new CodeNote(
                self.span(),
                Message.of(
                    "u.note.self",
                    unit.source.text(self.span()),
                    unit.source.at(self.function()).line())));
      }
    }
    for (Expr.Row row : rowsAround(unit, offset)) {
      int index = TextOrder.firstFrom(row.items(), Expr::span, offset + 1) - 1;
      Expr item = row.items().get(index);
      boolean isToken =
          item instanceof Expr.Sign || item instanceof Expr.Name || item instanceof Expr.Self;
      if (item instanceof Expr.Hole && isUnder(item.span(), offset)) {
        notes.add(new CodeNote(item.span(), Message.of("u.note.hole")));
      } else if (index % 2 == 1 && isToken && isUnder(item.span(), offset) && !unit.damaged) {
        if (row.items().size() > 3) {
          notes.add(
              new CodeNote(
                  item.span(),
                  Message.of(
                      "u.note.row",
                      grouped(
                              unit.source,
                              row,
                              Math.min(row.items().size(), index + MAX_OPERATORS + 2))
                          + (row.items().size() > index + MAX_OPERATORS + 2 ? " …" : ""))));
        }
        String right =
            CodeExcerpts.line(unit.source, row.items().get(index + 1).span(), MAX_ITEM_LENGTH);
        notes.add(
            new CodeNote(
                item.span(),
                Message.of("u.note.operands", grouped(unit.source, row, index), right)));
      }
    }
    return notes;
  }

  private static boolean isUnder(Span span, int offset) {
    return span.start() <= offset && offset < span.end();
  }

  /** The first items of a row, with the parentheses that it implies. */
  private static String grouped(Source source, Expr.Row row, int count) {
    int first = Math.max(0, count - 1 - 2 * MAX_OPERATORS);
    StringBuilder text = new StringBuilder("(".repeat(Math.max(0, (count - first) / 2 - 1)));
    text.append(
        first > 0 ? "…" : CodeExcerpts.line(source, row.items().get(0).span(), MAX_ITEM_LENGTH));
    for (int i = first + 1; i < count; i++) {
      text.append(' ')
          .append(CodeExcerpts.line(source, row.items().get(i).span(), MAX_ITEM_LENGTH));
      text.append(i % 2 == 0 && i < count - 1 ? ")" : "");
    }
    return text.toString();
  }
}
