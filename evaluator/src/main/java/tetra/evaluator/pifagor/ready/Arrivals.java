package tetra.evaluator.pifagor.ready;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.value.Signal;
import tetra.evaluator.schedule.Cell;
import tetra.evaluator.schedule.Scheduler;
import tetra.evaluator.schedule.Scope;
import tetra.evaluator.schedule.Task;

/** The elements of one {@code async(…)} in order of arrival, and by position within a tick. */
final class Arrivals {
  /** Ready when all the elements have come. */
  final Cell end = new Cell();

  private final Scheduler scheduler;
  private final ListMaker maker;
  private final List<Object> sorted = new ArrayList<>();

  /** Those of one tick. Nobody can select them before it is over, so they are sorted only then. */
  private final List<Item> latest = new ArrayList<>();

  private final Map<Integer, Cell> counts = new HashMap<>();
  private long latestTick;
  private int expected;

  /** What stands at one position: an element, a signal or a parallel list. */
  private final class Item extends Task {
    final Scope list;
    final int index;
    Object value;

    Item(Scope list, int index, Object value) {
      this.list = list;
      this.index = index;
      this.value = value;
    }

    @Override
    protected void resume() {
      value = Cell.known(value);
      if (value instanceof Cell cell) {
        cell.await(this);
        return;
      }
      if (Spread.isParallel(value)) {
        expect(Spread.elementsOf(value, scheduler.budget), list.inside(index));
      } else if (!(value instanceof Signal)) {
        add(this);
      }
      if (--expected == 0) {
        finish();
      }
    }
  }

  Arrivals(Scheduler scheduler, ListMaker maker, Object[] items) {
    this.scheduler = scheduler;
    this.maker = maker;
    maker.unfinishedAsync++;
    expect(items, new Scope());
  }

  private void expect(Object[] items, Scope list) {
    expected += items.length;
    for (int i = 0; i < items.length; i++) {
      scheduler.budget.check();
      scheduler.soon(new Item(list, i, items[i]));
    }
  }

  private void add(Item element) {
    sortEarlierTicks();
    latestTick = scheduler.now();
    latest.add(element);
    Cell reached = counts.isEmpty() ? null : counts.remove(count());
    if (reached != null) {
      scheduler.give(reached, Signal.PLAIN);
    }
  }

  private void finish() {
    sortLatest();
    maker.unfinishedAsync--;
    counts.values().forEach(cell -> scheduler.give(cell, Signal.PLAIN));
    counts.clear();
    scheduler.give(end, AsyncRest.listOf(sorted));
  }

  private void sortEarlierTicks() {
    if (latestTick < scheduler.now()) {
      sortLatest();
    }
  }

  private void sortLatest() {
    sorted.addAll(latestInOrder());
    latest.clear();
  }

  private List<Object> latestInOrder() {
    latest.sort((a, b) -> Scope.compare(a.list, a.index, b.list, b.index));
    List<Object> values = new ArrayList<>(latest.size());
    latest.forEach(item -> values.add(item.value));
    return values;
  }

  private int count() {
    return sorted.size() + latest.size();
  }

  /** What to wait for until so many elements, or all, have come; null if they have. */
  @Nullable Cell until(long wanted) {
    if (wanted <= count() || end.valueIfReady() != null) {
      return null;
    }
    int count = (int) Math.min(wanted, Integer.MAX_VALUE);
    return counts.computeIfAbsent(count, unused -> new Cell());
  }

  /** An element that came in an earlier tick. */
  Object get(int index) {
    sortEarlierTicks();
    return sorted.get(index);
  }

  /** All that have come so far, from an index on. */
  List<Object> from(int index) {
    List<Object> elements = new ArrayList<>(sorted.subList(index, sorted.size()));
    elements.addAll(latestInOrder());
    return elements;
  }
}
