package tetra.parser.model.capability;

import tetra.parser.model.Capability;
import tetra.parser.model.Definition;
import tetra.parser.model.Program;
import tetra.parser.model.Schedule;

/** A program whose functions are information graphs. */
public interface DataflowProgram extends Program, Capability {
  /**
   * Adds one definition of one of {@link #functions()}, as a frame around its nodes. It may have
   * errors.
   */
  void draw(Definition function, DataflowGraph graph);

  /** The schedule that a comment asks for, or else {@link Schedule#TEXT}. */
  Schedule schedule();
}
