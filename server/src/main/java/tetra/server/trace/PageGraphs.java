package tetra.server.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Probe;
import tetra.parser.message.Catalogue;
import tetra.parser.model.Definition;
import tetra.parser.model.Program;
import tetra.parser.model.capability.DataflowGraph;
import tetra.parser.model.capability.DataflowProgram;
import tetra.parser.text.Location;
import tetra.server.calls.CallDetails;
import tetra.server.graph.GraphForm;

/** The dataflow graphs on a page: one for each function, which all its calls fill in. */
final class PageGraphs {
  /** Laying out more would take many seconds. */
  private static final int MAX_NODES = 3_000;

  private final Program program;
  private final Catalogue catalogue;
  private final ToIntFunction<Location> places;
  private final Map<Location, String> longestValues = new HashMap<>();
  private final Map<Location, String> longestTailValues = new HashMap<>();
  private final Map<Location, String> longestResults = new HashMap<>();
  private final Map<Location, Location> resultPlaces = new HashMap<>();
  private final Map<Location, Integer> indices = new HashMap<>();
  private final List<Object> graphs = new ArrayList<>();
  private int nodes;

  PageGraphs(Program program, Trace trace, Catalogue catalogue, ToIntFunction<Location> places) {
    this.program = program;
    this.catalogue = catalogue;
    this.places = places;
    for (Trace.Call call : trace.calls()) {
      CallDetails details = call.details();
      if (details != null && program.has(DataflowProgram.class)) {
        details.values().entrySet().stream()
            .filter(value -> value.getValue().role() != Probe.Role.PLAIN)
            .forEach(value -> keepLonger(longestValues, value.getKey(), value.getValue().text()));
        String result = Objects.requireNonNullElse(call.recorded().result(), "");
        keepLonger(longestResults, call.recorded().definition(), result);
        call.tailValues().forEach((at, value) -> keepLonger(longestTailValues, at, value));
      }
    }
  }

  /** Draws the top-level function that holds a place. Gives -1 if it gets no graph. */
  int indexAround(Location place) {
    DataflowProgram dataflow = program.capability(DataflowProgram.class).orElse(null);
    if (dataflow == null) {
      return -1;
    }
    return program.functions().stream()
        .flatMap(function -> function.definitions().stream())
        .filter(each -> each.location().source().at(each.extent()).encloses(place))
        .findFirst()
        .map(each -> indices.computeIfAbsent(each.location(), key -> draw(dataflow, each)))
        .orElse(-1);
  }

  /** The application that gives the result of a function that has been drawn, if one does. */
  @Nullable Location resultPlaceOf(Location function) {
    return resultPlaces.get(function);
  }

  List<Object> all() {
    return graphs;
  }

  private int draw(DataflowProgram dataflow, Definition function) {
    DataflowGraph graph = new DataflowGraph();
    try {
      dataflow.draw(function, graph);
    } catch (DataflowGraph.TooLarge e) {
      return -1;
    }
    if (nodes + graph.nodes().size() > MAX_NODES) {
      return -1;
    }
    nodes += graph.nodes().size();
    Set<DataflowGraph.Node> last =
        graph.edges().stream()
            .filter(edge -> edge.to().kind == DataflowGraph.Kind.RESULT)
            .map(DataflowGraph.Edge::from)
            .filter(node -> node.kind == DataflowGraph.Kind.APPLICATION)
            .collect(Collectors.toSet());
    Map<Location, String> room = new HashMap<>(longestValues);
    last.forEach(node -> keepLonger(room, node.location, tailValueAround(node)));
    List<DataflowGraph.Node> outermost = last.stream().filter(node -> contourOf(node) < 0).toList();
    if (outermost.size() == 1) {
      Location place = outermost.get(0).location;
      resultPlaces.put(function.location(), place);
      keepLonger(room, place, longestResults.getOrDefault(function.location(), ""));
    }
    GraphForm form = new GraphForm(graph, room);
    List<Object> slots =
        graph.nodes().stream().map(node -> slot(node, form, last.contains(node))).toList();
    graphs.add(Map.of("svg", form.svg(catalogue), "nodes", slots));
    return graphs.size() - 1;
  }

  private String tailValueAround(DataflowGraph.Node node) {
    return longestTailValues.entrySet().stream()
        .filter(step -> step.getKey().encloses(node.location))
        .map(Map.Entry::getValue)
        .reduce("", PageGraphs::longer);
  }

  private Object slot(DataflowGraph.Node node, GraphForm form, boolean isLast) {
    return Map.of(
        "place",
        places.applyAsInt(node.location),
        "contour",
        contourOf(node),
        "label",
        node.label,
        "showsValue",
        form.showsValue(node),
        "isLast",
        isLast);
  }

  /** Gives -1 for the function's own, which every call enters. */
  private static int contourOf(DataflowGraph.Node node) {
    DataflowGraph.Node contour = node.isContour() ? node : node.contour;
    return contour == null || contour.contour == null ? -1 : contour.index;
  }

  private static void keepLonger(Map<Location, String> values, Location place, String value) {
    values.merge(place, value, PageGraphs::longer);
  }

  private static String longer(String one, String other) {
    return other.length() > one.length() ? other : one;
  }
}
