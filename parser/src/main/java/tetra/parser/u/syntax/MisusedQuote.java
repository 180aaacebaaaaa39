package tetra.parser.u.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.syntax.Tokens;
import tetra.parser.text.Edit;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/**
 * A {@code "name} that looks like the start of a quoted text or of a comment. It is valid, so it
 * only serves to explain the errors that follow from it.
 *
 * @param line from the quote to the end of its line
 * @param closed whether a second quote ends it, which is worth a warning even without an error
 */
public record MisusedQuote(Span line, boolean closed, Diagnostic explanation) {
  private static final int MAX_LENGTH = 200;

  static List<MisusedQuote> among(List<Token> tokens, Location text) {
    Source source = text.source();
    List<MisusedQuote> found = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      int start = tokens.get(i).getStartIndex();
      if (tokens.get(i).getType() == U.STRING && source.text().charAt(start) == '"') {
        int end =
            Math.min(text.span().end(), source.lines().span(source.lines().lineOf(start)).end());
        String rest = source.text().substring(start + 1, Math.min(end, start + MAX_LENGTH));
        int close = rest.indexOf('"');
        if (close > 0 && isText(rest, close)) {
          Location place = source.at(new Span(start, start + close + 2));
          String meant =
              "'(" + rest.substring(0, close).replace("'", "''").replace(")", "')") + ")";
          Diagnostic problem =
              Diagnostic.warning(Diagnostic.Kind.LINT, place, Message.of("u.quoted-text", meant));
          found.add(
              new MisusedQuote(
                  new Span(start, end), true, QuickFixes.replace(problem, place, meant)));
        } else if ((i == 0 || tokens.get(i - 1).getType() == U.SEMICOLON) && isProse(rest)) {
          found.add(
              new MisusedQuote(
                  new Span(start, end), false, asComment(source.at(Tokens.span(tokens.get(i))))));
        }
      }
    }
    return found;
  }

  static Diagnostic asComment(Location string) {
    Message message = Message.of("u.comment-quote", string.text(), string.text().substring(1));
    return Diagnostic.error(Diagnostic.Kind.SYNTAX, string, message)
        .withFix(
            Message.of("u.fix.comment"),
            new Edit(string.source().at(Span.at(string.span().start() + 1)), " "));
  }

  private static boolean isText(String rest, int close) {
    boolean startsString = close + 1 < rest.length() && Letters.isLetter(rest.charAt(close + 1));
    // Tells the start of a comment from the closing quote of a text by the spaces around the mark.
    boolean startsComment = rest.charAt(close - 1) == ' ' && rest.startsWith(" ", close + 1);
    return !startsString && !startsComment && isProse(rest.substring(0, close));
  }

  private static boolean isProse(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Character.isLetterOrDigit(c) && " ,.:!?-'()".indexOf(c) < 0) {
        return false;
      }
    }
    return !text.contains("::");
  }
}
