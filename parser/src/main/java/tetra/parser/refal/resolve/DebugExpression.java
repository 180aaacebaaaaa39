package tetra.parser.refal.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.refal.syntax.Syntax;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/**
 * What a debugger evaluates: an expression, or {@code result : pattern} as in a condition.
 *
 * @param blockers the errors that keep it from being evaluated
 */
public record DebugExpression(
    Expression result, @Nullable Expression pattern, List<Diagnostic> blockers) {
  /** The text may use these variables. */
  public static DebugExpression read(
      LinkedModules program, Location text, RefalModule within, Set<String> variables) {
    Span colon = outerColon(Syntax.ofExpression(text, program.alphabet()).lexemes());
    Source source = text.source();
    Location before =
        colon == null ? text : source.at(new Span(text.span().start(), colon.start()));
    RefalSnippet result = program.snippet(before, within, variables);
    if (colon == null) {
      return new DebugExpression(result.expression(), null, result.blockingErrors());
    }
    Location after = source.at(new Span(colon.end(), text.span().end()));
    Syntax pattern = Syntax.ofPattern(after, program.alphabet());
    List<Diagnostic> blockers = new ArrayList<>(result.blockingErrors());
    blockers.addAll(program.check(within, within.file()).errorsOfPattern(pattern));
    return new DebugExpression(result.expression(), pattern.expression(), blockers);
  }

  /** The first that is outside every nested function. */
  private static @Nullable Span outerColon(List<RefalToken> code) {
    int depth = 0;
    for (RefalToken token : code) {
      depth +=
          token.is(RefalToken.Kind.OPEN_BRACE) ? 1 : token.is(RefalToken.Kind.CLOSE_BRACE) ? -1 : 0;
      if (depth == 0 && token.is(RefalToken.Kind.COLON)) {
        return token.span();
      }
    }
    return null;
  }
}
