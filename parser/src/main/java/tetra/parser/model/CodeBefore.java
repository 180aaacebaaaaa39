package tetra.parser.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.text.Source;

/**
 * The tokens before a word that is being typed, by open brackets. Unlike the tree of half-typed
 * code, they do not depend on how it was repaired.
 *
 * @param outer the code before the innermost open bracket; null at the top level
 * @param opener that bracket; empty at the top level
 * @param tokens those after it; of a closed pair of brackets, only the closer
 * @param word the token that is being typed, up to the cursor; may be empty
 * @param startsLine whether nothing precedes the word on its line
 */
public record CodeBefore(
    @Nullable CodeBefore outer,
    String opener,
    List<String> tokens,
    String word,
    boolean startsLine) {

  /** Empty inside a comment. */
  public static Optional<CodeBefore> at(ParsedFile file, int wordStart, int cursor) {
    Source source = file.source();
    CodeBefore level = new CodeBefore(null, "", new ArrayList<>(), "", false);
    int start = wordStart;
    for (Lexeme lexeme : file.lexemesAround(wordStart)) {
      if (lexeme.span().start() >= wordStart) {
        break;
      }
      if (lexeme.isComment()) {
        if (lexeme.span().end() >= cursor) {
          return Optional.empty();
        }
      } else if (lexeme.span().end() > wordStart) {
        start = lexeme.span().start();
      } else if (lexeme.span().length() > 0) {
        level = level.after(lexeme, source.text(lexeme.span()));
      }
    }
    String text = source.text();
    boolean startsLine = text.substring(text.lastIndexOf('\n', start - 1) + 1, start).isBlank();
    return Optional.of(
        new CodeBefore(
            level.outer, level.opener, level.tokens, text.substring(start, cursor), startsLine));
  }

  private CodeBefore after(Lexeme lexeme, String text) {
    if (lexeme.opens()) {
      return new CodeBefore(this, text, new ArrayList<>(), "", false);
    }
    CodeBefore level = lexeme.closes() && outer != null ? outer : this;
    level.tokens.add(text);
    return level;
  }

  /** The last token inside these brackets, or an empty text. */
  public String last() {
    return back(0);
  }

  /** The token so many places before the last one, or an empty text. */
  public String back(int places) {
    return places < tokens.size() ? tokens.get(tokens.size() - 1 - places) : "";
  }

  /** Which of these tokens came last inside these brackets, or an empty text. */
  public String lastOf(String... wanted) {
    Set<String> set = Set.of(wanted);
    for (int i = tokens.size() - 1; i >= 0; i--) {
      if (set.contains(tokens.get(i))) {
        return tokens.get(i);
      }
    }
    return "";
  }
}
