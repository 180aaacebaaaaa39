package tetra.parser.u.syntax;

import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;
import tetra.parser.model.Highlight;
import tetra.parser.syntax.BracketRepair;
import tetra.parser.syntax.BracketStyle;
import tetra.parser.syntax.Nesting;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.syntax.TokenQueue;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.u.tree.Statement;

/**
 * A text as the grammar reads it.
 *
 * @param statements those of a file, or the one that shows an expression
 * @param highlights its literals and comments, in text order
 * @param misquotes where a {@code "} may have been meant as it is in other languages
 */
public record Syntax(
    Location text,
    List<Statement> statements,
    List<Span> shortComments,
    List<Highlight> highlights,
    List<MisusedQuote> misquotes,
    SyntaxErrors errors) {

  /**
   * Parses the text and passes it on, on a stack that suffices for recursion into every bracket.
   *
   * @param wholeFile false if the text is one expression
   */
  public static <T> T read(Location text, boolean wholeFile, Function<Syntax, T> reader) {
    SyntaxErrors errors = new SyntaxErrors(text, ";");
    Scanner scanner = new Scanner(text, errors);
    BracketStyle style = new UBrackets();
    List<Token> balanced = BracketRepair.balance(text.source(), scanner.tokens, style, errors);
    Nesting nesting = Nesting.limit(balanced, style, errors);
    return nesting.descend(
        () -> {
          U parser = new U(new TokenQueue(nesting.tokens(), new ListTokenSource(List.of())));
          parser.setBuildParseTree(false);
          parser.setErrorHandler(new BailErrorStrategy());
          List<RawRow> parts = parser.text().all;
          TreeBuilder shaper = new TreeBuilder(text.source(), errors);
          List<Statement> statements =
              wholeFile ? shaper.program(parts) : List.of(shaper.snippet(parts));
          return reader.apply(
              new Syntax(
                  text,
                  statements,
                  scanner.shortComments,
                  scanner.highlights,
                  MisusedQuote.among(scanner.tokens, text),
                  errors));
        });
  }

  public static boolean endsInOpenComment(Source source) {
    return new Scanner(source.whole(), new SyntaxErrors(source.whole(), ";")).openComments > 0;
  }
}
