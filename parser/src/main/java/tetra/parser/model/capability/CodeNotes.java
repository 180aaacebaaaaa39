package tetra.parser.model.capability;

import java.util.List;
import tetra.parser.model.Capability;
import tetra.parser.model.FileModel;

/** A {@link FileModel} that explains what the text leaves unsaid, such as inferred types. */
public interface CodeNotes extends Capability {
  /** To show inside the text. */
  List<CodeNote> hints();

  /** To add to a hover. */
  List<CodeNote> notesAt(int offset);
}
