package tetra.server.graph;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.probe.Timeline;
import tetra.evaluator.result.Value;
import tetra.parser.message.Catalogue;
import tetra.parser.text.Location;

/**
 * Records a run with ticks so that its graphs can be played: a {@link Track} for each place in the
 * calls with details, and a chart of the whole run. Its probe passes on the calls and the values.
 */
public final class TickRecorder implements Timeline {
  /** In characters. Calls that start after it is reached get no tracks. */
  private static final int MAX_SIZE = 5_000_000;

  /** The outermost calls end last and matter most, so they have some room of their own. */
  private static final int FIRST_CALLS = 20;

  private static final int MAX_SIZE_OF_FIRST = 1_000_000;

  /** After so many looks at values that may have grown, they are looked at only at the end. */
  private static final int MAX_LOOKS = 500_000;

  private static final String WORDS =
      "start back play pause next end chart position fired fired-at-most waiting firing running cut";

  private final FiringChart chart = new FiringChart();
  private final Map<Long, Map<Location, Track>> calls = new LinkedHashMap<>();
  private final Set<Track> touched = new LinkedHashSet<>();
  private final Set<Track> changing = new LinkedHashSet<>();
  private final Set<Track> putOff = new LinkedHashSet<>();
  private final Set<Track> ofFirstCalls = new HashSet<>();
  private boolean hasTicks;
  private long sizeOfFirst;
  private long size;
  private long looks;

  /** A call with details starts. */
  public void enter(Frame frame) {
    hasTicks |= frame.overlaps();
    if (frame.overlaps() && size < MAX_SIZE) {
      calls.put(frame.number(), new LinkedHashMap<>());
    }
  }

  /** A plain expression would only repeat its label, or make a closed delay look entered. */
  public void value(Frame frame, Location place, Probe.Role role, Value value) {
    if (role != Probe.Role.PLAIN) {
      change(frame, place, track -> track.value(value));
    }
  }

  @Override
  public void waits(Frame frame, Location place, long tick) {
    change(frame, place, Track::waits);
  }

  @Override
  public void fires(Frame frame, Location place, long tick) {
    change(frame, place, Track::fires);
  }

  @Override
  public void gives(Frame frame, Location place, long tick, Value value, boolean hasFired) {
    change(frame, place, track -> track.gives(hasFired));
  }

  @Override
  public void opens(Frame frame, Location place, long tick) {
    change(frame, place, Track::opens);
  }

  @Override
  public void ticked(long tick, int fired, int running) {
    endTick();
    chart.addTick(fired);
  }

  /** Ends the last tick, in which nothing fires. */
  public void finish() {
    changing.addAll(putOff);
    endTick();
  }

  /** False under the schedule {@code text}, and if no call was entered. */
  public boolean hasTicks() {
    return hasTicks;
  }

  /** Empty for a call that has none. */
  public Map<Location, Track> tracksOf(long call) {
    return calls.getOrDefault(call, Map.of());
  }

  /** Those of all calls, where no two are of one function. */
  Map<Location, Track> tracks() {
    Map<Location, Track> all = new HashMap<>();
    calls.values().forEach(tracks -> tracks.forEach(all::putIfAbsent));
    return all;
  }

  /** The whole run, as the type {@code Run} in the resource {@code tickPlayer.js}. */
  public Map<String, Object> toJson(Catalogue catalogue) {
    Map<String, String> words = new TreeMap<>();
    for (String word : WORDS.split(" ", -1)) {
      words.put(word, catalogue.text("ticks." + word));
    }
    Map<String, Object> json = new TreeMap<>(chart.toJson());
    json.put("words", words);
    return json;
  }

  private void change(Frame frame, Location place, Consumer<Track> event) {
    Map<Location, Track> tracks = calls.get(frame.number());
    if (tracks != null) {
      Track track = tracks.computeIfAbsent(place, unused -> new Track());
      event.accept(track);
      touched.add(track);
      if (frame.number() <= FIRST_CALLS) {
        ofFirstCalls.add(track);
      }
    }
  }

  private void endTick() {
    touched.addAll(changing);
    changing.clear();
    for (Track track : touched) {
      if (ofFirstCalls.contains(track) && sizeOfFirst < MAX_SIZE_OF_FIRST) {
        sizeOfFirst += track.endTick(chart.ticks(), true);
      } else {
        size += track.endTick(chart.ticks(), size < MAX_SIZE);
      }
      if (track.isFiring() || (track.isGrowing() && looks++ < MAX_LOOKS)) {
        changing.add(track);
      } else if (track.isGrowing()) {
        track.markCut();
        putOff.add(track);
      }
    }
    touched.clear();
  }
}
