package tetra.parser.pifagor.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.Token;
import tetra.parser.model.Highlight;
import tetra.parser.model.Role;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.syntax.BracketRepair;
import tetra.parser.syntax.BracketStyle;
import tetra.parser.syntax.DeepStack;
import tetra.parser.syntax.ItemSyntax;
import tetra.parser.syntax.Nesting;
import tetra.parser.syntax.Reparse;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.syntax.TokenQueue;
import tetra.parser.syntax.Tokens;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/**
 * A text as the grammar reads it.
 *
 * @param elements the top-level elements of a file, or the one of an expression
 * @param highlights its keywords, literals and comments
 */
public record Syntax(
    Location text,
    List<Expr> elements,
    List<Span> comments,
    List<Highlight> highlights,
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
                  again.joined(Syntax::elements, Expr::span, MovedTrees::expr),
                  again.joinedSpans(Syntax::comments),
                  again.joinedHighlights(Syntax::highlights),
                  again.read().errors));
        });
  }

  @Override
  public List<Span> items() {
    return elements.stream().filter(Expr.Bind.class::isInstance).map(Expr::span).toList();
  }

  /** Whether {@code import} is a keyword depends on all the braces before it. */
  @Override
  public List<Integer> unsettled() {
    List<Integer> found = new ArrayList<>();
    String all = text.source().text();
    for (int at = all.indexOf("import"); at >= 0; at = all.indexOf("import", at + 1)) {
      found.add(at);
    }
    return found;
  }

  private static <T> T read(
      Location text, List<Span> parts, boolean wholeFile, Function<Syntax, T> reader) {
    SyntaxErrors errors = new SyntaxErrors(text, ";}");
    Scanner scanner = new Scanner(text.source(), parts, errors);
    BracketStyle style = new PifagorBrackets();
    List<Token> marked = Lookahead.mark(scanner.tokens, errors);
    Nesting nesting =
        Nesting.limit(BracketRepair.balance(text.source(), marked, style, errors), style, errors);
    for (Token token : marked) {
      if (token.getType() == PifagorParser.IMPORT || token.getType() == PifagorParser.ASYNC) {
        scanner.highlights.add(new Highlight(Tokens.span(token), Role.KEYWORD, false, false));
      }
    }
    TextOrder.sort(scanner.highlights, Highlight::span);
    return nesting.descend(
        () -> {
          PifagorParser parser = new PifagorParser(new TokenQueue(nesting.tokens(), scanner.lexer));
          parser.reportTo(errors);
          List<Expr> elements = wholeFile ? parser.program().items : List.of(parser.snippet().e);
          return reader.apply(
              new Syntax(text, elements, scanner.comments, scanner.highlights, errors));
        });
  }
}
