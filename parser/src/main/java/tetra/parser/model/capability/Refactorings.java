package tetra.parser.model.capability;

import java.util.List;
import tetra.parser.model.Capability;
import tetra.parser.model.FileModel;
import tetra.parser.text.Span;

/** A {@link FileModel} that offers refactorings besides rename. */
public interface Refactorings extends Capability {
  /** Those for a selection or, if that is empty, for the cursor. */
  List<Refactoring> refactorings(Span selection);
}
