package tetra.parser.model;

import java.util.List;

/** A {@link FileModel} that explains what the text leaves unsaid, such as inferred types. */
public interface CodeNotes extends Capability {
  /** To show inside the text. */
  List<Note> hints();

  /** To add to a hover. */
  List<Note> notesAt(int offset);
}
