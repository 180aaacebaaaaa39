package tetra.server.graph;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Catalogue;
import tetra.parser.model.capability.DataflowGraph.Node;
import tetra.parser.text.Location;

/** What an editor needs to play a drawing tick by tick. {@code tickPlayer.js} has the types. */
final class Playback {
  private final Drawing drawing;
  private final TickRecorder ticks;
  private final Map<Location, Track> tracks;

  Playback(Drawing drawing, TickRecorder ticks) {
    this.drawing = drawing;
    this.ticks = ticks;
    tracks = ticks.tracks();
  }

  Map<String, Object> toJson(Catalogue catalogue) {
    return Map.of(
        "run", ticks.toJson(catalogue),
        "nodes", drawing.graph().nodes().stream().map(this::node).toList(),
        "isCut", tracks.values().stream().anyMatch(Track::isCut));
  }

  private Object node(Node node) {
    Track track = tracks.get(node.location);
    boolean showsValue = drawing.value(node) != null;
    List<?> moments = track == null ? List.of() : track.toJson(value -> showsValue ? value : "");
    return Map.of("from", entry(node.isContour() ? node : node.contour), "moments", moments);
  }

  /** The tick in which a contour was entered, or -1. */
  private long entry(@Nullable Node contour) {
    return tracks.entrySet().stream()
        .filter(each -> contour == null || contour.location.encloses(each.getKey()))
        .flatMap(each -> each.getValue().moments().stream().limit(1))
        .mapToLong(Track.Moment::tick)
        .min()
        .orElse(-1);
  }
}
