package tetra.server.graph;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tetra.parser.model.capability.DataflowGraph.Edge;
import tetra.parser.model.capability.DataflowGraph.Kind;
import tetra.parser.model.capability.DataflowGraph.Node;

/** Writes a drawing in the language of Graphviz. */
final class DotWriter {
  private static final String DIMMED = ", color=gray75, fontcolor=gray65";

  private final Drawing drawing;
  private final StringBuilder dot = new StringBuilder();

  DotWriter(Drawing drawing) {
    this.drawing = drawing;
  }

  String write(List<String> notes) {
    String title = notes.stream().map(DotWriter::escaped).collect(Collectors.joining("\\n"));
    dot.append("digraph {\n")
        .append("  graph [fontname=monospace, ordering=in, labelloc=t, label=\"" + title + "\"];\n")
        .append("  node [fontname=monospace];\n")
        .append("  edge [fontname=monospace];\n");
    contents(null, "  ");
    for (Edge edge : drawing.graph().edges()) {
      Node from = edge.from();
      String style =
          switch (edge.input()) {
            case DATA -> "";
            case FUNCTION -> ", arrowhead=empty";
            case HANDLER -> ", arrowhead=empty, style=dotted";
          };
      boolean dimmed = drawing.isDimmed(from) || drawing.isDimmed(edge.to());
      dot.append("  n" + from.index + " -> n" + edge.to().index)
          .append(attributes(drawing.names(from) + drawing.shortValue(from), style, dimmed));
    }
    return dot.append('}').toString();
  }

  private void contents(@Nullable Node contour, String indent) {
    for (Node node : drawing.graph().nodes()) {
      if (!Objects.equals(node.contour, contour)) {
        continue;
      }
      boolean dimmed = drawing.isDimmed(node);
      if (node.isContour()) {
        String style = node.kind == Kind.DELAY ? ", style=\"rounded,dashed\"" : ", style=rounded";
        dot.append(indent + "subgraph cluster" + node.index + " {\n")
            .append(indent + "  graph" + attributes(Drawing.label(node), style, dimmed));
        contents(node, indent + "  ");
        dot.append(indent + "}\n");
      } else {
        String shape = node.kind == Kind.APPLICATION ? ", shape=ellipse" : ", shape=box";
        dot.append(indent + "n" + node.index + attributes(Drawing.label(node), shape, dimmed));
      }
    }
  }

  private static String attributes(String label, String others, boolean dimmed) {
    return " [label=\"" + escaped(label) + "\"" + others + (dimmed ? DIMMED : "") + "];\n";
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
  }
}
