package tetra.parser.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Location;
import tetra.parser.text.Source;

/** Files with their names resolved. It exists even when they are full of errors. */
public interface Program extends Capable {
  /** The files that were linked, then any that they borrow from or include. */
  List<Source> sources();

  /** All that counts against the program, by file and position. Any error keeps it from running. */
  List<Diagnostic> diagnostics();

  /** What the editor shows for one of {@link #sources()}. */
  FileModel model(Source source);

  /**
   * Reads text as one expression that sees the program's top-level names. The text may be part of
   * one of its files, as an example is, or a source of its own.
   *
   * @param within the file in which the expression counts as written; null means the first
   */
  Snippet snippet(Location text, @Nullable Source within);

  /** The function that a run calls when none is named, if the program has it. */
  Optional<Symbol> entryPoint();

  /** The top-level functions that a run can name. */
  List<Symbol> functions();
}
