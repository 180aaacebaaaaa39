package tetra.evaluator.probe;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import tetra.evaluator.result.Binding;
import tetra.evaluator.result.Excerpt;
import tetra.evaluator.result.Value;

/** A value as it was at one moment, in bounded memory. */
public final class Snapshot implements Value {
  private final Excerpt text;
  private final List<Binding> parts = new ArrayList<>();

  private Snapshot(Value value, int maxLength) {
    text = value.excerpt(maxLength);
  }

  /**
   * Copies the printed form of the value and of its parts, the outer ones first.
   *
   * @param maxLength of each text
   * @param maxParts at all levels together
   */
  public static Snapshot of(Value value, int maxLength, int maxParts) {
    record Pending(Value original, Snapshot copy) {}
    Snapshot whole = new Snapshot(value, maxLength);
    Deque<Pending> waiting = new ArrayDeque<>(List.of(new Pending(value, whole)));
    for (int room = maxParts; room > 0 && !waiting.isEmpty(); ) {
      Pending next = waiting.remove();
      List<Binding> parts = next.original.parts();
      for (Binding part : parts.subList(0, Math.min(room, parts.size()))) {
        Snapshot copy = new Snapshot(part.value(), maxLength);
        next.copy.parts.add(new Binding(part.name(), copy));
        waiting.add(new Pending(part.value(), copy));
        room--;
      }
    }
    return whole;
  }

  @Override
  public void print(Appendable sink) throws IOException {
    sink.append(text.marked());
  }

  @Override
  public List<Binding> parts() {
    return Collections.unmodifiableList(parts);
  }
}
