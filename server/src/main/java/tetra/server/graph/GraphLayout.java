package tetra.server.graph;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.options.SizeConstraint;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import tetra.parser.model.capability.DataflowGraph.Edge;
import tetra.parser.model.capability.DataflowGraph.Node;

/** Places a drawing's nodes and edges. Only this class loads ELK, so start-up never does. */
final class GraphLayout {
  /** Of the monospaced font. */
  static final double CHARACTER_WIDTH = 7.3;

  static final double CAPTION_GAP = 6;

  private static final double HEIGHT = 24;
  private static final double CAPTION_HEIGHT = 18;
  private static final double INPUT_WIDTH = 18;

  private final Drawing drawing;
  private final ElkNode root = ElkGraphUtil.createGraph();
  private final List<ElkNode> boxes = new ArrayList<>();
  private final List<ElkEdge> routes = new ArrayList<>();
  private final int[] inputs;

  record Point(double x, double y) {}

  record Box(double x, double y, double width, double height) {
    double centre() {
      return x + width / 2;
    }

    double bottom() {
      return y + height;
    }
  }

  private GraphLayout(Drawing drawing) {
    this.drawing = drawing;
    inputs = new int[drawing.graph().nodes().size()];
    drawing.graph().edges().forEach(edge -> inputs[edge.to().index]++);
  }

  /** One at a time, since ELK initialises shared tables as it goes. */
  static synchronized GraphLayout of(Drawing drawing) {
    LayoutMetaDataService.initElkReflect();
    GraphLayout layout = new GraphLayout(drawing);
    layout.arrange();
    return layout;
  }

  private void arrange() {
    configure(root, new ElkPadding(12));
    drawing.graph().nodes().forEach(node -> boxes.add(createBox(node)));
    int[] connected = new int[inputs.length];
    for (Edge edge : drawing.graph().edges()) {
      int to = edge.to().index;
      double x = shapeWidth(edge.to()) * (connected[to]++ + 0.5) / inputs[to];
      ElkPort output = boxes.get(edge.from().index).getPorts().get(0);
      routes.add(ElkGraphUtil.createSimpleEdge(output, port(boxes.get(to), PortSide.NORTH, x, 0)));
    }
    new LayeredLayoutProvider().layout(root, new BasicProgressMonitor());
  }

  private static void configure(ElkNode parent, ElkPadding padding) {
    parent.setProperty(LayeredOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
    parent.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
    parent.setProperty(LayeredOptions.PADDING, padding);
    parent.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
    parent.setProperty(LayeredOptions.SPACING_NODE_NODE, 14.0);
    parent.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 14.0);
    parent.setProperty(LayeredOptions.SPACING_EDGE_NODE, 12.0);
    parent.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 11.0);
    parent.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 7.0);
  }

  /** A node's box holds its shape and, below it, the caption of its outgoing edge. */
  private ElkNode createBox(Node node) {
    ElkNode box =
        ElkGraphUtil.createNode(node.contour == null ? root : boxes.get(node.contour.index));
    if (node.isContour()) {
      configure(box, new ElkPadding(node.label.isEmpty() ? 12 : 28, 12, 12, 12));
      box.setProperty(
          LayeredOptions.NODE_SIZE_CONSTRAINTS, EnumSet.of(SizeConstraint.MINIMUM_SIZE));
      // ELK reads this size before it turns a contour's graph downwards.
      box.setProperty(
          LayeredOptions.NODE_SIZE_MINIMUM, new KVector(0, widthOf(Drawing.label(node)) + 24));
      return box;
    }
    double width = shapeWidth(node);
    String caption = drawing.names(node) + drawing.shortValue(node);
    if (caption.isEmpty()) {
      box.setDimensions(width, HEIGHT);
    } else {
      box.setDimensions(
          Math.max(width, width / 2 + CAPTION_GAP + widthOf(caption)), HEIGHT + CAPTION_HEIGHT);
    }
    box.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
    port(box, PortSide.SOUTH, width / 2, box.getHeight());
    return box;
  }

  private static ElkPort port(ElkNode box, PortSide side, double x, double y) {
    ElkPort port = ElkGraphUtil.createPort(box);
    port.setProperty(LayeredOptions.PORT_SIDE, side);
    port.setLocation(x, y);
    return port;
  }

  static double widthOf(String text) {
    return CHARACTER_WIDTH * text.codePointCount(0, text.length());
  }

  /** A multiple of its inputs' count and of two, so that straight edges meet whole pixels. */
  private double shapeWidth(Node node) {
    int count = Math.max(1, inputs[node.index]);
    double least = Math.max(widthOf(Drawing.label(node)) + 16, INPUT_WIDTH * count + 8);
    return Math.ceil(least / (2 * count)) * 2 * count;
  }

  Box whole() {
    return new Box(0, 0, root.getWidth(), root.getHeight());
  }

  Box shapeOf(Node node) {
    ElkNode box = boxes.get(node.index);
    KVector corner = ElkUtil.absolutePosition(box);
    return node.isContour()
        ? new Box(corner.x, corner.y, box.getWidth(), box.getHeight())
        : new Box(corner.x, corner.y, shapeWidth(node), HEIGHT);
  }

  /** The corners of the edge with this index, from the shape that it leaves. */
  List<Point> routeOf(int edge) {
    ElkEdge route = routes.get(edge);
    KVector origin = ElkUtil.absolutePosition(route.getContainingNode());
    Box from = shapeOf(drawing.graph().edges().get(edge).from());
    List<Point> points = new ArrayList<>(List.of(new Point(from.centre(), from.bottom())));
    for (KVector corner : ElkUtil.createVectorChain(route.getSections().get(0))) {
      points.add(new Point(origin.x + corner.x, origin.y + corner.y));
    }
    return points;
  }

  /** Where other edges from the same node part from the one with this index. */
  List<Point> forksOf(int edge) {
    ElkEdge route = routes.get(edge);
    KVector origin = ElkUtil.absolutePosition(route.getContainingNode());
    return route.getProperty(LayeredOptions.JUNCTION_POINTS).stream()
        .map(fork -> new Point(origin.x + fork.x, origin.y + fork.y))
        .toList();
  }
}
