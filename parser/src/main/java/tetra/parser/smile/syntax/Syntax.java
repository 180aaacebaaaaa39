package tetra.parser.smile.syntax;

import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import tetra.parser.model.Highlight;
import tetra.parser.smile.tree.Declaration;
import tetra.parser.smile.tree.Entity;
import tetra.parser.smile.tree.Expr;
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

/**
 * A text as the grammar reads it.
 *
 * @param declarations those of a file
 * @param expression null for a file
 * @param highlights its keywords, literals and comments, in text order
 */
public record Syntax(
    Location text,
    List<Declaration> declarations,
    @Nullable Expr expression,
    List<Span> comments,
    List<Highlight> highlights,
    SyntaxErrors errors)
    implements ItemSyntax {
  public static Syntax ofFile(Source source) {
    return read(source.whole(), List.of(source.whole().span()), true);
  }

  public static Syntax ofExpression(Location text) {
    return read(text, List.of(text.span()), false);
  }

  /** Reads a later version of this file. */
  public Syntax reread(Source edited) {
    return DeepStack.run(
        () -> {
          Reparse<Syntax> again =
              new Reparse<>(this, edited, parts -> read(edited.whole(), parts, true));
          return new Syntax(
              edited.whole(),
              again.joined(Syntax::declarations, Declaration::span, MovedTrees::declaration),
              null,
              again.joinedSpans(Syntax::comments),
              again.joinedHighlights(Syntax::highlights),
              again.read().errors);
        });
  }

  @Override
  public List<Span> items() {
    return declarations.stream().map(Declaration::span).toList();
  }

  /** Whether a syntax error makes its tree a guess. */
  public boolean isDamaged(Declaration declaration) {
    return declaration.entity() instanceof Entity.Broken || errors.hasErrorIn(declaration.span());
  }

  private static Syntax read(Location text, List<Span> parts, boolean wholeFile) {
    SyntaxErrors errors = new SyntaxErrors(text, ";");
    Scanner scanner = new Scanner(text.source(), parts, errors);
    BracketStyle style = new SmileBrackets();
    List<Token> balanced = BracketRepair.balance(text.source(), scanner.tokens, style, errors);
    SmileParser parser =
        new SmileParser(
            new TokenQueue(Nesting.limit(balanced, style, errors).tokens(), scanner.lexer));
    parser.reportTo(errors);
    return DeepStack.over(
        text,
        () ->
            new Syntax(
                text,
                wholeFile ? parser.declarations() : List.of(),
                wholeFile ? null : parser.expression(),
                scanner.comments,
                scanner.highlights,
                errors));
  }
}
