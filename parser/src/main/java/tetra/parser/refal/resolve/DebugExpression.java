package tetra.parser.refal.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.refal.syntax.Syntax;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.Term;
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
    Span colon =
        Syntax.ofExpression(text, program.alphabet()).lexemes().stream()
            .filter(lexeme -> lexeme.is(RefalToken.Kind.COLON))
            .map(RefalToken::span)
            .findFirst()
            .orElse(null);
    Source source = text.source();
    Location before =
        colon == null ? text : source.at(new Span(text.span().start(), colon.start()));
    RefalSnippet result = program.snippet(before, within, variables);
    if (colon == null) {
      return new DebugExpression(result.expression(), null, result.blockingErrors());
    }
    Location after = source.at(new Span(colon.end(), text.span().end()));
    Syntax pattern = Syntax.ofExpression(after, program.alphabet());
    for (Term term : pattern.expression().allTerms()) {
      if (term instanceof Term.Call call) {
        pattern.errors().report(call.name().span(), "refal.call-in-pattern");
      }
    }
    List<Diagnostic> blockers = new ArrayList<>(result.blockingErrors());
    blockers.addAll(pattern.errors().reported());
    return new DebugExpression(result.expression(), pattern.expression(), blockers);
  }
}
