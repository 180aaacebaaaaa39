package tetra.parser.pifagor;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.parser.model.DataflowProgram;
import tetra.parser.model.Snippet;
import tetra.parser.text.Location;
import tetra.parser.text.Source;

/** What the evaluator needs of a linked Pifagor program. Its snippets are {@link Resolved}. */
public interface PifagorProgram extends DataflowProgram {
  /** The constants in the order in which a run computes them, borrowed ones first. */
  List<Global> constants();

  /** Like {@link #constants()}, with those of other files that only the snippet needs. */
  List<Global> constantsFor(Snippet snippet);

  /** The top-level values of one of its sources. */
  List<Global> globalsOf(Source source);

  /** A snippet that also sees these names, each as a {@link Referent.Given} of its value. */
  Snippet snippet(Location text, @Nullable Source within, Map<String, Object> given);
}
