package tetra.evaluator;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Host;
import tetra.evaluator.result.Outcome;
import tetra.parser.model.Capable;
import tetra.parser.model.Snippet;

/**
 * A loaded program. Its evaluations come one after another and share its state, such as constants
 * that are already computed. They block until they end and never throw. Callers first make sure
 * that nothing they need has errors.
 */
public interface Session extends Capable {
  /** Evaluates an expression, as {@code tetra eval} does. */
  Outcome evaluate(Snippet expression, Host host);

  /**
   * Runs the program, as {@code tetra run} does. The outcome has a value if one is to be printed.
   *
   * @param function the name to call, read as a snippet; null means the entry point
   * @param argument null means the language's empty argument
   */
  Outcome run(@Nullable Snippet function, @Nullable Snippet argument, Host host);
}
