package tetra.parser.model;

/** A program whose functions are information graphs. */
public interface DataflowProgram extends Program, Capability {
  /**
   * Adds one definition of one of {@link #functions()}, as a frame around its nodes. It may have
   * errors.
   */
  void draw(Definition function, Graph graph);
}
