package tetra.evaluator;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.result.Value;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Capability;
import tetra.parser.text.Location;

/**
 * A language with a value that stands for nothing. Such a value travels quietly, so the error that
 * it causes shows far from the mistake.
 */
public interface AbsentValues extends Capability {
  /** How an absent value came to be. */
  enum Making {
    WRITTEN,
    COMPUTED,
    /** No clause of a function fitted its argument. */
    UNMATCHED
  }

  boolean isAbsent(Value value);

  /**
   * A note for the place where an absent value was made, if that value explains the error.
   *
   * @param receiver the waiting function that got it as its argument; null if it is the last one
   *     that the failing call saw
   */
  Optional<Message> explain(
      Diagnostic error, Location origin, Making making, @Nullable String receiver);
}
