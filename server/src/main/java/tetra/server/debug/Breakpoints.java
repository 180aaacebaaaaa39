package tetra.server.debug;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.WatchedSession;
import tetra.parser.message.Message;
import tetra.parser.text.Location;
import tetra.parser.text.Source;

/** The breakpoints of one program. They may be replaced while it runs. */
public final class Breakpoints {
  private final Debuggee debuggee;
  private final @Nullable WatchedSession session;
  private final Map<Source, StepMap> maps = new ConcurrentHashMap<>();
  private final Map<Source, List<Breakpoint.Placed>> placed = new ConcurrentHashMap<>();

  /** The session is null if the program is not traced. */
  Breakpoints(Debuggee debuggee, @Nullable WatchedSession session) {
    this.debuggee = debuggee;
    this.session = session;
  }

  /** Replaces those of a file, and tells in the same order where each stands. */
  public List<Breakpoint.Placement> set(String fileName, List<Breakpoint> breakpoints) {
    Optional<StepMap> map = mapOf(fileName);
    if (map.isEmpty()) {
      String reason = debuggee.hasErrors() ? "errors" : session == null ? "no-debug" : "foreign";
      return Collections.nCopies(
          breakpoints.size(), new Breakpoint.Unplaced(Message.of("debug.unplaced." + reason)));
    }
    List<Breakpoint.Placement> placements =
        breakpoints.stream().map(breakpoint -> place(breakpoint, map.get())).toList();
    placed.put(
        map.get().source(),
        placements.stream()
            .filter(Breakpoint.Placed.class::isInstance)
            .map(Breakpoint.Placed.class::cast)
            .toList());
    return placements;
  }

  /** Where one could stand between these lines. */
  public List<Location> candidates(String fileName, int firstLine, int lastLine) {
    return mapOf(fileName).map(map -> map.startsOn(firstLine, lastLine)).orElse(List.of());
  }

  List<Breakpoint.Placed> in(Source source) {
    return placed.getOrDefault(source, List.of());
  }

  /** False of a place where no code is written, such as the call that starts the program. */
  boolean isStep(Location place) {
    return mapOf(place.source()).has(place.span());
  }

  boolean goesOnAlongItsLine(Location step) {
    return mapOf(step.source()).goesOnAlongItsLine(step);
  }

  private static Breakpoint.Placement place(Breakpoint breakpoint, StepMap map) {
    return map.stepFor(breakpoint.line(), breakpoint.column())
        .<Breakpoint.Placement>map(
            step -> new Breakpoint.Placed(breakpoint, step, map.isFirstOnItsLine(step)))
        .orElseGet(() -> new Breakpoint.Unplaced(Message.of("debug.unplaced.no-step")));
  }

  private Optional<StepMap> mapOf(String fileName) {
    return session == null ? Optional.empty() : debuggee.sourceAt(fileName).map(this::mapOf);
  }

  private StepMap mapOf(Source source) {
    return maps.computeIfAbsent(
        source, key -> new StepMap(key, Objects.requireNonNull(session).steps(key)));
  }
}
