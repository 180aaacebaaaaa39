package tetra.parser.syntax;

import java.util.Map;
import java.util.TreeMap;
import tetra.parser.text.Span;

/** A set of offsets. Asking about a long span costs no more than asking about a short one. */
final class SpanSet {
  /** The end of each run by its start. Runs neither overlap nor touch. */
  private final TreeMap<Integer, Integer> runs = new TreeMap<>();

  void add(int from, int to) {
    if (from >= to) {
      return;
    }
    int start = from;
    int end = to;
    for (Map.Entry<Integer, Integer> run = runs.floorEntry(end);
        run != null && run.getValue() >= start;
        run = runs.floorEntry(end)) {
      start = Math.min(start, run.getKey());
      end = Math.max(end, run.getValue());
      runs.remove(run.getKey());
    }
    runs.put(start, end);
  }

  boolean contains(int offset) {
    return overlaps(new Span(offset, offset + 1));
  }

  boolean overlaps(Span span) {
    Map.Entry<Integer, Integer> run = runs.lowerEntry(span.end());
    return run != null && span.length() > 0 && run.getValue() > span.start();
  }
}
