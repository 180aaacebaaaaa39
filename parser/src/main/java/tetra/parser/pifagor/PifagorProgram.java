package tetra.parser.pifagor;

import java.util.List;
import tetra.parser.model.Program;
import tetra.parser.model.Snippet;

/** What the evaluator needs of a linked Pifagor program. Its snippets are {@link Resolved}. */
public interface PifagorProgram extends Program {
  /** The constants in the order in which a run computes them, borrowed ones first. */
  List<Global> constants();

  /** Like {@link #constants()}, with those of other files that only the snippet needs. */
  List<Global> constantsFor(Snippet snippet);
}
