package tetra.parser.pifagor.lint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import tetra.parser.comment.ScheduleComments;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.pifagor.builtin.Builtin;
import tetra.parser.pifagor.resolve.LinkedFile;
import tetra.parser.pifagor.resolve.Mention;
import tetra.parser.pifagor.resolve.ResolvedText;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.ListKind;
import tetra.parser.pifagor.tree.Trees;
import tetra.parser.text.Span;

/** Says at each asynchronous list that only the schedule {@code ready} orders it by arrival. */
final class AsyncLists {
  private static final String WORD = Builtin.ASYNC.spelling();

  private AsyncLists() {}

  /** There are none once a comment in the program has chosen any schedule. */
  static List<Diagnostic> hints(LinkedFile file) {
    ResolvedText code = file.parsed.code;
    if (!code.source().text().contains(WORD)
        || file.namespace.files.stream().anyMatch(each -> each.parsed.schedule.isPresent())) {
      return List.of();
    }
    List<Span> words = new ArrayList<>();
    Deque<Expr> waiting = new ArrayDeque<>(code.syntax.elements());
    while (!waiting.isEmpty()) {
      Expr node = waiting.pop();
      if (node instanceof Expr.Brackets list && list.kind() == ListKind.ASYNC) {
        words.add(new Span(list.span().start(), list.span().start() + WORD.length()));
      }
      waiting.addAll(Trees.children(node));
    }
    if (!file.namespace.entries.containsKey(WORD)) {
      code.mentions.stream()
          .filter(mention -> mention.isFree() && mention.text().equals(WORD))
          .map(Mention::span)
          .forEach(words::add);
    }
    Message now = Message.of("schedule.async");
    return words.stream()
        .map(word -> Diagnostic.hint(Diagnostic.Kind.LINT, code.source().at(word), now))
        .map(hint -> ScheduleComments.offerReady(hint, Message.of("schedule.advice.arrival")))
        .toList();
  }
}
