package tetra.parser.refal.syntax;

import java.util.List;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.Externs;
import tetra.parser.refal.tree.FunctionDefinition;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.syntax.TokenQueue;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/**
 * A text as the grammar reads it: a file, or one expression.
 *
 * @param lexemes all its tokens, comments included
 * @param expression empty for a file
 */
public record Syntax(
    Location text,
    List<RefalToken> lexemes,
    List<FunctionDefinition> functions,
    List<Externs> externs,
    Expression expression,
    SyntaxErrors errors) {
  public static Syntax ofFile(Source source, Alphabet alphabet) {
    return read(source.whole(), alphabet, true);
  }

  public static Syntax ofExpression(Location text, Alphabet alphabet) {
    return read(text, alphabet, false);
  }

  private static Syntax read(Location text, Alphabet alphabet, boolean wholeFile) {
    SyntaxErrors errors = new SyntaxErrors(text, ";}");
    List<RefalToken> lexemes = Scanner.scan(text, alphabet, errors);
    List<Token> tokens = GrammarToken.listOf(lexemes, text.span().end(), errors);
    RefalParser parser = new RefalParser(new TokenQueue(tokens, new ListTokenSource(tokens)));
    parser.reportTo(errors);
    if (!wholeFile) {
      return new Syntax(text, lexemes, List.of(), List.of(), parser.snippet().e, errors);
    }
    RefalParser.FileContext file = parser.file();
    Expression none = new Expression(Span.at(0), List.of());
    return new Syntax(
        text, lexemes, List.copyOf(file.functions), List.copyOf(file.declarations), none, errors);
  }
}
