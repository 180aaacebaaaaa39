package tetra.server.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tetra.evaluator.Pictures;
import tetra.evaluator.result.Value;
import tetra.parser.message.Message;

/** Draws the pictures among the values of calls, as long as there is room on the page. */
final class TracePictures {
  private static final int PIXELS = 400;
  private static final int MAX_LENGTH = 20_000;
  private static final int MAX_OF_A_CALL = 8;

  /** Top-level code gives what the program is for, so it gets more pictures, in more detail. */
  private static final int TOP_LEVEL_FACTOR = 4;

  /** In characters: this much for the first calls, and as much again for all the later ones. */
  private static final int ROOM = 3_000_000;

  private final int firstCalls;
  private final Map<Long, List<Trace.Picture>> pictures = new HashMap<>();
  private int firstLength;
  private int laterLength;

  TracePictures(int firstCalls) {
    this.firstCalls = firstCalls;
  }

  /** Does nothing unless the value is a picture. Top-level code has the number 0. */
  void add(long call, Message label, Value value) {
    boolean isFirst = call <= firstCalls;
    int factor = call == 0 ? TOP_LEVEL_FACTOR : 1;
    boolean hasRoom = call == 0 || (isFirst ? firstLength : laterLength) < ROOM;
    if (!hasRoom || of(call).size() >= MAX_OF_A_CALL * factor) {
      return;
    }
    value
        .capability(Pictures.Drawable.class)
        .flatMap(Pictures.Drawable::illustration)
        .map(picture -> picture.svg(PIXELS, MAX_LENGTH * factor))
        .ifPresent(
            svg -> {
              List<Trace.Picture> kept = pictures.computeIfAbsent(call, key -> new ArrayList<>());
              kept.add(new Trace.Picture(label, svg));
              firstLength += isFirst ? svg.length() : 0;
              laterLength += isFirst ? 0 : svg.length();
            });
  }

  /** Leaves room for the result. The name replaces the label of an argument that looks the same. */
  void addNamed(long call, Message name, Value value) {
    int count = of(call).size();
    if (count < MAX_OF_A_CALL - 1) {
      add(call, name, value);
    }
    List<Trace.Picture> kept = of(call);
    if (count == 1 && kept.size() == 2 && kept.get(0).svg().equals(kept.get(1).svg())) {
      kept.remove(0);
    }
  }

  List<Trace.Picture> of(long call) {
    return pictures.getOrDefault(call, List.of());
  }
}
