package tetra.parser.model.capability;

import java.util.List;
import java.util.Optional;
import tetra.parser.model.Capability;
import tetra.parser.text.Span;

/** A file model whose functions run by replacing a call with the result of one of their rules. */
public interface RewritingRules extends Capability {
  /** What a part of a result is. */
  enum PartKind {
    TEXT,
    VARIABLE,
    /** The start of a call, with the function's name. */
    OPEN,
    /** The end of a call. */
    CLOSE
  }

  /**
   * One token of a result.
   *
   * @param place under which a run reports its value: a variable's binder, the variable itself if
   *     it is captured, or the whole of a call
   */
  record Part(PartKind kind, String text, Span place) {}

  /** The result of the rule with this span. Empty if that rule only leads on to inner ones. */
  Optional<List<Part>> resultOf(Span rule);
}
