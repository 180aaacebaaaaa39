package tetra.parser.model;

import java.util.List;
import tetra.parser.text.Span;

/** A {@link FileModel} that offers refactorings besides rename. */
public interface Refactorings extends Capability {
  /** Those for a selection or, if that is empty, for the cursor. */
  List<Refactoring> refactorings(Span selection);
}
