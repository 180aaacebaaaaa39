package tetra.parser.model;

import java.util.List;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Location;

/**
 * An expression read against a program, ready to evaluate if it has no {@link #blockingErrors()}.
 */
public interface Snippet {
  Location location();

  /** The problems in its own text. */
  List<Diagnostic> diagnostics();

  /** Its own errors and those of the definitions that it needs. Other errors do not stop it. */
  List<Diagnostic> blockingErrors();
}
