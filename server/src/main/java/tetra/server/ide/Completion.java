package tetra.server.ide;

import java.util.List;
import java.util.stream.Stream;
import tetra.parser.model.Predefined;
import tetra.parser.model.Symbol;
import tetra.parser.text.Brief;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.server.workspace.Analysis;

/**
 * The names that fit what is being typed, the likeliest first.
 *
 * @param typed the text that a chosen name replaces
 * @param cut whether more names fit, so that the editor should ask again as the user goes on
 */
public record Completion(Span typed, List<Symbol> symbols, boolean cut) {
  private static final int MAX_SYMBOLS = 100;
  private static final int MAX_NAME_LENGTH = 100;

  public static Completion at(Analysis file, int offset) {
    return among(file.model().completionsAt(offset), file.source(), offset);
  }

  public static Completion among(List<Symbol> visible, Source source, int offset) {
    Span typed = new Span(startOfName(source.text(), offset, visible), offset);
    String start = source.text(typed);
    List<Symbol> fitting =
        Stream.concat(
                visible.stream().filter(symbol -> startsWith(symbol.name(), start)),
                visible.stream()
                    .filter(symbol -> !startsWith(symbol.name(), start))
                    .filter(symbol -> abbreviates(start, symbol.name())))
            .limit(MAX_SYMBOLS + 1)
            .toList();
    boolean cut = fitting.size() > MAX_SYMBOLS;
    return new Completion(typed, cut ? fitting.subList(0, MAX_SYMBOLS) : fitting, cut);
  }

  /** One line that sums a symbol up; may be empty. */
  public static String detail(Symbol symbol) {
    if (!symbol.definitions().isEmpty()) {
      return Brief.line(symbol.definitions().get(0).signature());
    }
    Predefined predefined = symbol.predefined();
    boolean hasForm = predefined != null && !predefined.forms().isEmpty();
    return predefined != null && hasForm ? predefined.forms().get(0).signature() : "";
  }

  public static void document(Symbol symbol, Page page) {
    if (!symbol.definitions().isEmpty()) {
      page.paragraph(Brief.upTo(symbol.definitions().get(0).documentation(), 500));
    } else if (symbol.predefined() != null) {
      page.paragraph(symbol.predefined().summary());
    }
  }

  /**
   * Languages differ in which signs a name may hold, so the names themselves decide: the typed text
   * reaches back over a sign, as in {@code math.su}, if some name starts that way.
   */
  private static int startOfName(String text, int offset, List<Symbol> visible) {
    int start = startOfWord(text, offset);
    int best = start;
    while (start > 1
        && offset - start < MAX_NAME_LENGTH
        && !Character.isWhitespace(text.charAt(start - 1))
        && isWordPart(text.charAt(start - 2))) {
      start = startOfWord(text, start - 1);
      String longer = text.substring(start, offset);
      if (visible.stream().anyMatch(symbol -> startsWith(symbol.name(), longer))) {
        best = start;
      }
    }
    return best;
  }

  private static int startOfWord(String text, int end) {
    int start = end;
    while (start > 0 && isWordPart(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  private static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '$';
  }

  private static boolean startsWith(String name, String start) {
    return name.regionMatches(true, 0, start, 0, start.length());
  }

  private static boolean abbreviates(String typed, String name) {
    int matched = 0;
    for (int i = 0; i < name.length() && matched < typed.length(); i++) {
      if (Character.toLowerCase(name.charAt(i)) == Character.toLowerCase(typed.charAt(matched))) {
        matched++;
      }
    }
    return matched == typed.length();
  }
}
