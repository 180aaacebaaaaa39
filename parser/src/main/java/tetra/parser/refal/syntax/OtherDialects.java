package tetra.parser.refal.syntax;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** Recognises the dialects of Refal that Tetra does not read. */
public final class OtherDialects {
  /** The endings of files in Simple Refal. */
  public static final List<String> SIMPLE_REFAL = List.of(".sref", ".srefi");

  private OtherDialects() {}

  public static boolean isSimpleRefal(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return dot >= 0 && SIMPLE_REFAL.contains(fileName.substring(dot).toLowerCase(Locale.ROOT));
  }

  /** Reports at most one error. */
  static void check(Source source, List<RefalToken> lexemes, boolean broken, SyntaxErrors errors) {
    Span start = broken ? startOfRefal2(lexemes) : null;
    if (isSimpleRefal(source.name())) {
      errors.report(source.lines().span(0), "refal.foreign.simple");
    } else if (start != null) {
      errors.report(start, "refal.foreign.refal-2");
    }
  }

  /** A module of Refal-2 opens with a line {@code START} or {@code name START}. */
  private static @Nullable Span startOfRefal2(List<RefalToken> lexemes) {
    List<RefalToken> first = lexemes.stream().filter(each -> !each.isComment()).limit(3).toList();
    for (int i = 0;
        i < Math.min(2, first.size()) && first.get(i).is(RefalToken.Kind.IDENTIFIER);
        i++) {
      boolean namesFunction =
          i + 1 < first.size() && first.get(i + 1).is(RefalToken.Kind.OPEN_BRACE);
      if (first.get(i).value().equalsIgnoreCase("START") && !namesFunction) {
        return first.get(i).span();
      }
    }
    return null;
  }
}
