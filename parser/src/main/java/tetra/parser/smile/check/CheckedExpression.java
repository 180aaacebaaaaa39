package tetra.parser.smile.check;

import java.util.List;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Snippet;
import tetra.parser.smile.resolve.Findings;
import tetra.parser.smile.syntax.Syntax;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.text.Location;

/** An expression checked against a file. Its routine may run if there are no blockers. */
public record CheckedExpression(
    CheckedFile file,
    Syntax syntax,
    Findings findings,
    Routine routine,
    List<Diagnostic> diagnostics)
    implements Snippet {
  @Override
  public Location location() {
    return syntax.text();
  }

  @Override
  public List<Diagnostic> blockingErrors() {
    List<Diagnostic> own = diagnostics.stream().filter(Diagnostic::isError).toList();
    return own.isEmpty() ? file.blockingErrorsOf(findings) : own;
  }
}
