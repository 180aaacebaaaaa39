package tetra.parser.ide;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import tetra.parser.comment.ParsedExample;
import tetra.parser.model.Highlight;
import tetra.parser.model.Role;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/** Works with the keywords, literals and comments that a scanner has found. */
public final class Highlights {
  private Highlights() {}

  /** Colours the expression of each example as code, and the rest of it as a comment. */
  public static <T> List<Highlight> withExamples(
      List<Highlight> code, List<ParsedExample<T>> examples, Function<T, List<Highlight>> inside) {
    List<Highlight> all = new ArrayList<>();
    Set<Span> split = new HashSet<>();
    for (ParsedExample<T> each : examples) {
      Span comment = each.example().extent();
      Span expression = each.example().expression();
      split.add(comment);
      all.add(comment(comment.start(), expression.start()));
      all.addAll(inside.apply(each.code()));
      all.add(comment(expression.end(), comment.end()));
    }
    for (Highlight highlight : code) {
      if (highlight.role() != Role.COMMENT || !split.contains(highlight.span())) {
        all.add(highlight);
      }
    }
    return all;
  }

  private static Highlight comment(int start, int end) {
    return new Highlight(new Span(start, end), Role.COMMENT, false, false);
  }

  /** Whether the cursor is inside a comment or a quoted text, or at the end of one that is open. */
  public static boolean isInside(Source source, List<Highlight> highlights, Role role, int offset) {
    Optional<Highlight> found =
        TextOrder.at(highlights, Highlight::span, offset - 1)
            .filter(highlight -> highlight.role() == role && highlight.span().end() >= offset);
    if (found.isEmpty()) {
      return false;
    }
    Span span = found.get().span();
    String text = source.text(span);
    boolean closed =
        role == Role.COMMENT
            ? text.startsWith("/*") && text.endsWith("*/")
            : text.length() > 1 && text.endsWith(text.substring(0, 1));
    return offset < span.end() || !closed;
  }
}
