package tetra.server.graph;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Message;
import tetra.parser.model.capability.DataflowGraph;
import tetra.parser.model.capability.DataflowGraph.Kind;
import tetra.parser.model.capability.DataflowGraph.Node;
import tetra.parser.text.Location;

/**
 * A graph with what one call put on it.
 *
 * @param run null if nothing was evaluated
 * @param values by the place of their expressions
 * @param notes the lines that stand above it
 */
public record Drawing(
    DataflowGraph graph,
    @Nullable Measurement run,
    Map<Location, String> values,
    List<Message> notes) {
  private static final int LABEL_LENGTH = 28;
  private static final int VALUE_LENGTH = 26;
  private static final int NOTE_LENGTH = 200;

  /** With the values of the run. */
  public Drawing(DataflowGraph graph, @Nullable Measurement run, List<Message> notes) {
    this(graph, run, run == null ? Map.of() : run.values(), notes);
  }

  /** The element of each node has its index in {@code data-node}. */
  public String svg(Catalogue catalogue) {
    return new SvgWriter(this, GraphLayout.of(this)).write(noteLines(catalogue));
  }

  /** What an editor needs to play it tick by tick, if its run had ticks. */
  public Optional<Map<String, Object>> playback(Catalogue catalogue) {
    return Optional.ofNullable(run)
        .map(Measurement::ticks)
        .map(ticks -> new Playback(this, ticks).toJson(catalogue));
  }

  public String dot(Catalogue catalogue) {
    return new DotWriter(this).write(noteLines(catalogue));
  }

  private List<String> noteLines(Catalogue catalogue) {
    return notes.stream().map(note -> Labels.cut(catalogue.text(note), NOTE_LENGTH)).toList();
  }

  static String label(Node node) {
    return Labels.cut(node.label, LABEL_LENGTH);
  }

  /** What leaves the node; null if that is unknown, or plain from its label. */
  @Nullable String value(Node node) {
    // What leaves an inner contour is the delayed list or the function itself.
    boolean leavesContour =
        node.kind == Kind.RESULT && node.contour != null && node.contour.contour != null;
    String value = leavesContour ? null : values.get(node.location);
    return node.kind == Kind.RESULT || node.isContour() || node.label.equals(value) ? null : value;
  }

  /** The names on the node's outgoing edge, ready to stand before its value. */
  String names(Node node) {
    String names = Labels.cut(String.join(", ", node.names), LABEL_LENGTH);
    return names.isEmpty() || value(node) == null ? names : names + " = ";
  }

  String shortValue(Node node) {
    String value = value(node);
    return value == null ? "" : Labels.cut(value, VALUE_LENGTH);
  }

  /** Whether it is, or lies in, a contour that the call never entered. */
  boolean isDimmed(Node node) {
    Node contour = node.isContour() ? node : node.contour;
    if (values.isEmpty() || contour == null) {
      return false;
    }
    // A run that was stopped has entered contours that gave no result.
    return values.keySet().stream().noneMatch(contour.location::encloses);
  }
}
