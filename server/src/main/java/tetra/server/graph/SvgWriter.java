package tetra.server.graph;

import java.util.List;
import java.util.Locale;
import tetra.parser.model.capability.DataflowGraph;
import tetra.parser.model.capability.DataflowGraph.Edge;
import tetra.parser.model.capability.DataflowGraph.Kind;
import tetra.parser.model.capability.DataflowGraph.Node;
import tetra.server.graph.GraphLayout.Box;
import tetra.server.graph.GraphLayout.Point;

/**
 * Writes a drawing as SVG. Light colours are attributes, which every viewer knows; a style sheet,
 * its own or that of an editor, replaces them by class.
 */
final class SvgWriter {
  private static final String INK = "#1f2328";
  private static final String LINE = "#6e7781";
  private static final String ACCENT = "#0969da";
  private static final String DELAY = "#8250df";
  private static final String DIMMED = " opacity=\"0.35\"";
  private static final double MARGIN = 12;
  private static final double NOTE_HEIGHT = 18;
  private static final int TOOLTIP_LENGTH = 500;
  private static final String DARK =
      """
      <style>@media (prefers-color-scheme: dark) {
      .background { fill: #1f1f1f } text { fill: #e6edf3 } .value { fill: #7ee787 }
      .node rect { fill: #2b2b2b; stroke: #9198a1 } .constant rect { fill: #1f1f1f }
      .application rect { fill: #16304f; stroke: #6cb6ff }
      .edge { stroke: #9198a1; color: #9198a1 } .edge.function, .edge.handler { stroke: #6cb6ff; color: #6cb6ff }
      .contour.delay rect { stroke: #c297ff; fill: #c297ff }
      }</style>
      """;

  private final Drawing drawing;
  private final GraphLayout layout;
  private final StringBuilder svg = new StringBuilder();

  SvgWriter(Drawing drawing, GraphLayout layout) {
    this.drawing = drawing;
    this.layout = layout;
  }

  String write(List<String> notes) {
    double top = notes.isEmpty() ? 0 : notes.size() * NOTE_HEIGHT + 6;
    double width = layout.whole().width();
    for (String note : notes) {
      width = Math.max(width, GraphLayout.widthOf(note) + 2 * MARGIN);
    }
    width = Math.ceil(width);
    double height = Math.ceil(top + layout.whole().height());
    add("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s\" height=\"%s\"", width, height);
    add(" viewBox=\"0 0 %s %s\" font-size=\"12\" fill=\"%s\"", width, height, INK);
    add(" font-family=\"Consolas, Menlo, 'DejaVu Sans Mono', monospace\">\n%s", DARK);
    add("<rect class=\"background\" width=\"%s\" height=\"%s\" fill=\"#fff\"/>\n", width, height);
    for (int i = 0; i < notes.size(); i++) {
      double y = (i + 1) * NOTE_HEIGHT + 2;
      add("<text class=\"note\" x=\"%s\" y=\"%s\">%s</text>\n", MARGIN, y, escaped(notes.get(i)));
    }
    add("<g transform=\"translate(0.5 %s)\">\n", top + 0.5);
    DataflowGraph graph = drawing.graph();
    graph.nodes().stream().filter(Node::isContour).forEach(this::contour);
    for (int i = 0; i < graph.edges().size(); i++) {
      edge(graph.edges().get(i), layout.routeOf(i), layout.forksOf(i));
    }
    graph.nodes().stream().filter(node -> !node.isContour()).forEach(this::node);
    return svg.append("</g>\n</svg>").toString();
  }

  private void contour(Node contour) {
    Box box = layout.shapeOf(contour);
    open("contour", contour);
    String colour = contour.kind == Kind.DELAY ? DELAY : LINE;
    rectangle(box, 10, colour, colour);
    add(
        " fill-opacity=\"0.05\"%s/>",
        contour.kind == Kind.DELAY ? " stroke-dasharray=\"5 3\"" : "");
    if (!contour.label.isEmpty()) {
      add("<text x=\"%s\" y=\"%s\" font-weight=\"bold\">", box.x() + MARGIN, box.y() + 18);
      add("%s</text>", escaped(Drawing.label(contour)));
    }
    add("</g>\n");
  }

  private void node(Node node) {
    Box box = layout.shapeOf(node);
    open("node", node);
    String value = drawing.value(node);
    String tooltip = Labels.cut(node.location.text(), TOOLTIP_LENGTH);
    add("<title>%s", escaped(tooltip));
    add("%s</title>", value == null ? "" : "\n⇒ " + escaped(Labels.cut(value, TOOLTIP_LENGTH)));
    switch (node.kind) {
      case APPLICATION -> rectangle(box, box.height() / 2, "#ddf4ff", ACCENT);
      case CONSTANT -> rectangle(box, 0, "#fff", LINE);
      default -> rectangle(box, 4, "#f0f2f4", LINE);
    }
    boolean isEnd = node.kind == Kind.PARAMETER || node.kind == Kind.RESULT;
    add("/><text x=\"%s\" y=\"%s\" text-anchor=\"middle\"", box.centre(), box.y() + 16);
    add("%s>%s</text>", isEnd ? " font-weight=\"bold\"" : "", escaped(Drawing.label(node)));
    if (value != null || !node.names.isEmpty()) {
      add("<text x=\"%s\" y=\"%s\">", box.centre() + GraphLayout.CAPTION_GAP, box.bottom() + 14);
      add("<tspan class=\"name\" font-style=\"italic\">%s</tspan>", escaped(drawing.names(node)));
      add(
          "<tspan class=\"value\" fill=\"#116329\">%s</tspan></text>",
          escaped(drawing.shortValue(node)));
    }
    add("</g>\n");
  }

  private void open(String group, Node node) {
    boolean dimmed = drawing.isDimmed(node);
    add("<g class=\"%s %s%s\"", group, className(node.kind), dimmed ? " dimmed" : "");
    add(" data-node=\"%s\"%s>", node.index, dimmed ? DIMMED : "");
  }

  /** Leaves the element open for more attributes. */
  private void rectangle(Box box, double radius, String fill, String stroke) {
    add(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"",
        box.x(), box.y(), box.width(), box.height());
    add(" rx=\"%s\" fill=\"%s\" stroke=\"%s\"", radius, fill, stroke);
  }

  private void edge(Edge edge, List<Point> route, List<Point> forks) {
    String colour = edge.input() == DataflowGraph.Input.DATA ? LINE : ACCENT;
    boolean dimmed = drawing.isDimmed(edge.from()) || drawing.isDimmed(edge.to());
    add("<g class=\"edge %s\" stroke=\"%s\" color=\"%s\"", className(edge.input()), colour, colour);
    add(" data-from=\"%s\" data-to=\"%s\"", edge.from().index, edge.to().index);
    add("%s><path fill=\"none\"", dimmed ? DIMMED : "");
    add("%s d=\"", edge.input() == DataflowGraph.Input.HANDLER ? " stroke-dasharray=\"2 3\"" : "");
    for (int i = 0; i < route.size(); i++) {
      add("%s%s %s", i == 0 ? "M" : "L", route.get(i).x(), route.get(i).y());
    }
    Point end = route.get(route.size() - 1);
    add(
        "\"/><path fill=\"currentColor\" stroke=\"none\" d=\"M%s %sl-3.5-7h7z\"/>",
        end.x(), end.y());
    for (Point fork : forks) {
      add("<circle cx=\"%s\" cy=\"%s\" r=\"2\" fill=\"currentColor\"/>", fork.x(), fork.y());
    }
    add("</g>\n");
  }

  private static String className(Enum<?> kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  /** Coordinates are rounded to tenths. */
  private void add(String template, Object... values) {
    Object[] written = values.clone();
    for (int i = 0; i < written.length; i++) {
      if (written[i] instanceof Double number) {
        long tenths = Math.round(number * 10);
        written[i] = tenths % 10 == 0 ? String.valueOf(tenths / 10) : String.valueOf(tenths / 10.0);
      }
    }
    svg.append(String.format(Locale.ROOT, template, written));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
