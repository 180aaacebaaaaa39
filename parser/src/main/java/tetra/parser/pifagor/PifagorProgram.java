package tetra.parser.pifagor;

import java.util.List;
import tetra.parser.model.Program;

/** What the evaluator needs of a linked Pifagor program. Its snippets are {@link Resolved}. */
public interface PifagorProgram extends Program {
  /** The constants in the order in which a run computes them, borrowed ones first. */
  List<Global> constants();
}
