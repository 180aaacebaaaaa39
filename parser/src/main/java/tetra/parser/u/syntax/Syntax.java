package tetra.parser.u.syntax;

import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;
import tetra.parser.model.Highlight;
import tetra.parser.syntax.BracketRepair;
import tetra.parser.syntax.BracketStyle;
import tetra.parser.syntax.DeepStack;
import tetra.parser.syntax.ItemSyntax;
import tetra.parser.syntax.Nesting;
import tetra.parser.syntax.Reparse;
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
    SyntaxErrors errors)
    implements ItemSyntax {
  /**
   * Parses the text and passes it on, on a stack that suffices for recursion into every bracket.
   *
   * @param wholeFile false if the text is one expression
   */
  public static <T> T read(Location text, boolean wholeFile, Function<Syntax, T> reader) {
    return read(text, List.of(text.span()), wholeFile, reader);
  }

  /** Reads a later version of this file, and passes it on as {@link #read} does. */
  public <T> T reread(Source edited, Function<Syntax, T> reader) {
    return DeepStack.run(
        () -> {
          Reparse<Syntax> again =
              new Reparse<>(
                  this, edited, parts -> read(edited.whole(), parts, true, syntax -> syntax));
          return reader.apply(
              new Syntax(
                  edited.whole(),
                  again.joined(Syntax::statements, Statement::span, MovedTrees::statement),
                  again.joinedSpans(Syntax::shortComments),
                  again.joinedHighlights(Syntax::highlights),
                  again.read().misquotes,
                  again.read().errors));
        });
  }

  @Override
  public List<Span> items() {
    return statements.stream().map(Statement::span).toList();
  }

  /** The explanation of a misused quote belongs to one version of the text. */
  @Override
  public List<Integer> unsettled() {
    return misquotes.stream().map(misquote -> misquote.line().start()).toList();
  }

  private static <T> T read(
      Location text, List<Span> parts, boolean wholeFile, Function<Syntax, T> reader) {
    SyntaxErrors errors = new SyntaxErrors(text, ";");
    Scanner scanner = new Scanner(text.source(), parts, errors);
    BracketStyle style = new UBrackets();
    List<Token> balanced = BracketRepair.balance(text.source(), scanner.tokens, style, errors);
    Nesting nesting = Nesting.limit(balanced, style, errors);
    return nesting.descend(
        () -> {
          U parser = new U(new TokenQueue(nesting.tokens(), new ListTokenSource(List.of())));
          parser.setBuildParseTree(false);
          parser.setErrorHandler(new BailErrorStrategy());
          List<RawRow> rows = parser.text().all;
          TreeBuilder shaper = new TreeBuilder(text.source(), errors);
          List<Statement> statements =
              wholeFile ? shaper.program(rows) : List.of(shaper.snippet(rows));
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
    return new Scanner(
                source, List.of(source.whole().span()), new SyntaxErrors(source.whole(), ";"))
            .openComments
        > 0;
  }
}
