package tetra.parser.model.capability;

import java.util.List;
import tetra.parser.message.Message;
import tetra.parser.text.Edit;

/** A change of the text that the editor offers. */
public record Refactoring(Kind kind, Message title, List<Edit> edits) {
  /** The group in which an editor lists it. */
  public enum Kind {
    EXTRACT,
    INLINE,
    REWRITE
  }
}
