package tetra.server.graph;

import java.util.List;
import java.util.Map;
import tetra.parser.message.Catalogue;
import tetra.parser.model.capability.DataflowGraph;
import tetra.parser.model.capability.DataflowGraph.Node;
import tetra.parser.text.Location;

/** A graph that is laid out once, with room for a viewer to put in the values of any call. */
public final class GraphForm {
  private final Drawing drawing;

  /** Takes the longest value that each place will have to show. */
  public GraphForm(DataflowGraph graph, Map<Location, String> longestValues) {
    drawing = new Drawing(graph, null, longestValues, List.of());
  }

  /** A node's caption has the parts {@code name} and {@code value}, if there can be any. */
  public String svg(Catalogue catalogue) {
    return drawing.svg(catalogue);
  }

  public boolean showsValue(Node node) {
    return drawing.value(node) != null;
  }
}
