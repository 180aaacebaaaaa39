package tetra.parser.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import tetra.parser.text.Span;

/** A language's brackets, keywords and those signs that are no functions, with their meanings. */
public final class SyntaxWords {
  private final String area;
  private final Map<String, Symbol> bySpelling = new LinkedHashMap<>();

  /** The meanings are in the catalogue {@code area}. */
  public SyntaxWords(String area) {
    this.area = area;
  }

  /**
   * Adds one meaning, with an example whose value a test checks.
   *
   * @param spellings separated by spaces
   */
  public SyntaxWords add(
      String spellings, String key, String prelude, String example, String value) {
    for (String spelling : spellings.split(" ", -1)) {
      bySpelling.put(
          spelling,
          Symbol.of(
              new PredefinedBuilder(area, spelling, Role.KEYWORD, key)
                  .sample(prelude, example, value)
                  .build()));
    }
    return this;
  }

  public SyntaxWords add(String spellings, String key, String example, String value) {
    return add(spellings, key, "", example, value);
  }

  public List<Symbol> all() {
    return List.copyOf(bySpelling.values());
  }

  public Symbol symbol(String spelling) {
    return Objects.requireNonNull(bySpelling.get(spelling), spelling);
  }

  /** The longest that is written at an offset, outside literals, comments and known names. */
  public Optional<Occurrence> at(FileModel file, int offset) {

    String text = file.source().text();
    Occurrence best = null;
    for (Symbol symbol : bySpelling.values()) {
      int length = symbol.name().length();
      for (int start = offset; start > offset - length; start--) {
        if (text.startsWith(symbol.name(), start)
            && isBoundary(text, start)
            && isBoundary(text, start + length)
            && (best == null || length > best.span().length())) {
          best = new Occurrence(new Span(start, start + length), symbol, false);
        }
      }
    }
    return Optional.ofNullable(best)
        .filter(
            found ->
                file.highlightsIn(new Span(offset, offset + 1)).stream()
                    .allMatch(token -> token.role() == Role.KEYWORD));
  }

  private static boolean isBoundary(String text, int offset) {
    return offset == 0
        || offset == text.length()
        || !Character.isUnicodeIdentifierPart(text.charAt(offset - 1))
        || !Character.isUnicodeIdentifierPart(text.charAt(offset));
  }
}
