package tetra.evaluator.pifagor.ready;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.interpret.Application;
import tetra.evaluator.pifagor.value.DataLists;
import tetra.evaluator.schedule.AllReady;
import tetra.evaluator.schedule.Cell;
import tetra.evaluator.schedule.Scheduler;
import tetra.parser.pifagor.tree.ListKind;

/** Makes lists of values that may not be ready. Each method takes its array over. */
final class ListMaker {
  /** How many asynchronous lists still wait for elements. */
  int unfinishedAsync;

  /** Whether any value can hold an {@link AsyncRest}. */
  boolean madeAsync;

  private final Scheduler scheduler;
  private final Function<Object[], Object> splicer = this::spliced;

  ListMaker(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  Object parallel(Object[] items) {
    if (items.length == 1) {
      return items[0];
    }
    for (int i = 0; i < items.length; i++) {
      items[i] = Cell.known(items[i]);
      if (items[i] instanceof Cell || Spread.isParallel(items[i])) {
        return new Spread(items);
      }
    }
    return Application.list(scheduler.budget, ListKind.PARALLEL, items);
  }

  Object async(Object[] items) {
    madeAsync = true;
    return new AsyncRest(new Arrivals(scheduler, this, items), DataLists.EMPTY, 0);
  }

  Object data(Object... items) {
    // The usual test `(x:[f, g])` then needs no walk through nested lists.
    boolean isOneSpread = items.length == 1 && Cell.known(items[0]) instanceof Spread;
    return AllReady.of(
        scheduler, isOneSpread ? ((Spread) Cell.known(items[0])).elements.clone() : items, splicer);
  }

  private Object spliced(Object[] items) {
    for (Object item : items) {
      if (item instanceof Spread) {
        Splicing splicing = new Splicing(items);
        splicing.resume();
        return Cell.known(splicing);
      }
    }
    return DataLists.of(scheduler.budget, items);
  }

  /** Goes through nested parallel lists from left to right, and waits at each missing element. */
  private final class Splicing extends Cell {
    private final List<Object> parts = new ArrayList<>();
    private @Nullable Cursor cursor;

    Splicing(Object[] items) {
      cursor = new Cursor(items, null);
    }

    @Override
    protected void resume() {
      for (Cursor at = cursor; at != null; at = cursor) {
        if (at.index == at.items.length) {
          cursor = at.outer;
          continue;
        }
        Object item = known(at.items[at.index]);
        if (item instanceof Cell cell) {
          cell.await(this);
          return;
        }
        at.index++;
        if (item instanceof Spread spread) {
          scheduler.budget.check();
          cursor = new Cursor(spread.elements, at);
        } else {
          parts.add(item);
        }
      }
      scheduler.give(this, DataLists.of(scheduler.budget, parts.toArray()));
    }
  }

  private static final class Cursor {
    final Object[] items;
    final @Nullable Cursor outer;
    int index;

    Cursor(Object[] items, @Nullable Cursor outer) {
      this.items = items;
      this.outer = outer;
    }
  }
}
