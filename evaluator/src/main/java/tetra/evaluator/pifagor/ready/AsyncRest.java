package tetra.evaluator.pifagor.ready;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.value.Arriving;
import tetra.evaluator.pifagor.value.AsyncList;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.Signal;
import tetra.evaluator.schedule.Cell;

/**
 * An asynchronous list, perhaps with elements removed: some that it has kept, then all the arrivals
 * from an index on.
 */
final class AsyncRest extends Arriving {
  final Arrivals arrivals;

  private final DataList kept;
  private final int from;
  private @Nullable AsyncList whole;

  AsyncRest(Arrivals arrivals, DataList kept, int from) {
    this.arrivals = arrivals;
    this.kept = kept;
    this.from = from;
  }

  static DataList listOf(List<Object> elements) {
    return stored(elements.toArray());
  }

  boolean hasAll() {
    return arrivals.end.valueIfReady() != null;
  }

  /** What a selector has to wait for; null if nothing. */
  @Nullable Cell awaitedBy(int selector) {
    return arrivals.until(Math.abs((long) selector) - kept.size + from);
  }

  /** For a selector that has waited, while more elements may still come. */
  Object select(int selector) {
    if (selector >= 0) {
      return selector == 0 ? Signal.PLAIN : get(selector - 1);
    }
    int removed = -selector - 1;
    int end = Math.max(kept.size, removed + 1);
    List<Object> others = new ArrayList<>();
    for (int i = 0; i < end; i++) {
      if (i != removed) {
        others.add(get(i));
      }
    }
    return new AsyncRest(arrivals, listOf(others), from + end - kept.size);
  }

  private Object get(int index) {
    return index < kept.size ? kept.get(index) : arrivals.get(from + index - kept.size);
  }

  @Override
  public AsyncList soFar() {
    if (whole != null) {
      return whole;
    }
    if (kept.size == 0 && arrivals.end.valueIfReady() instanceof DataList all) {
      whole = AsyncList.of(all.slice(from, all.size));
      return whole;
    }
    List<Object> elements = new ArrayList<>();
    for (int i = 0; i < kept.size; i++) {
      elements.add(kept.get(i));
    }
    elements.addAll(arrivals.from(from));
    if (!hasAll()) {
      elements.add(MISSING);
      return AsyncList.of(listOf(elements));
    }
    whole = AsyncList.of(listOf(elements));
    return whole;
  }
}
