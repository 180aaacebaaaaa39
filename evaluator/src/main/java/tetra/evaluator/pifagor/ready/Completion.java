package tetra.evaluator.pifagor.ready;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.value.Arriving;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.Failure;
import tetra.evaluator.pifagor.value.PairList;
import tetra.evaluator.pifagor.value.ParallelList;
import tetra.evaluator.pifagor.value.RepeatedList;
import tetra.evaluator.pifagor.value.TypedValue;
import tetra.evaluator.schedule.AllReady;
import tetra.evaluator.schedule.Cell;

/**
 * Gives a value once all its parts at any depth, outside delayed lists, are there. A list that
 * holds itself, as a constant's can, is never complete.
 */
final class Completion extends Cell {
  private final ReadyRun run;
  private final Object whole;
  private final Deque<Cursor> path = new ArrayDeque<>(2);

  /** The lists that it has met: true for those that are complete, false for those on the path. */
  private final IdentityHashMap<Object, Boolean> met = new IdentityHashMap<>(2);

  private @Nullable Object next;

  private static final class Cursor {
    final Object owner;
    final IntFunction<Object> parts;
    final int size;
    int index;

    Cursor(Object owner, IntFunction<Object> parts, int size) {
      this.owner = owner;
      this.parts = parts;
      this.size = size;
    }
  }

  private Completion(ReadyRun run, Object whole) {
    this.run = run;
    this.whole = whole;
    next = whole;
  }

  /** For a value that will not be printed, and so need not be searched while nothing can lack. */
  static Object of(ReadyRun run, Object value) {
    return AllReady.of(
        run.scheduler,
        new Object[] {value},
        ready ->
            run.lists.unfinishedAsync == 0 && !(ready[0] instanceof Spread)
                ? ready[0]
                : toPrint(run, ready[0]));
  }

  static Object toPrint(ReadyRun run, Object value) {
    Completion completion = new Completion(run, value);
    completion.resume();
    return known(completion);
  }

  @Override
  protected void resume() {
    for (Object part = next; part != null; part = nextPart()) {
      run.scheduler.budget.check();
      next = known(part);
      if (next instanceof Cell cell) {
        cell.await(this);
        return;
      } else if (next instanceof AsyncRest list && !list.hasAll()) {
        list.arrivals.end.await(this);
        return;
      }
      Cursor parts = partsOf(next);
      Boolean complete = parts == null ? Boolean.TRUE : met.putIfAbsent(next, false);
      if (complete == null) {
        path.push(Objects.requireNonNull(parts));
      } else if (!complete) {
        return;
      }
    }
    run.scheduler.give(this, known(whole));
  }

  private @Nullable Object nextPart() {
    for (Cursor at = path.peek(); at != null; at = path.peek()) {
      if (at.index < at.size) {
        return at.parts.apply(at.index++);
      }
      met.put(path.pop().owner, true);
    }
    return null;
  }

  /** Null if nothing in it can be missing. */
  private @Nullable Cursor partsOf(Object value) {
    if (value instanceof Spread spread) {
      return new Cursor(value, i -> spread.elements[i], spread.elements.length);
    } else if (!run.lists.madeAsync) {
      return null;
    } else if (value instanceof Failure failure) {
      return new Cursor(value, i -> failure.argument(), 1);
    } else if (value instanceof TypedValue typed) {
      return new Cursor(value, i -> typed.content(), 1);
    } else if (value instanceof PairList pairs) {
      return new Cursor(value, i -> i == 0 ? pairs.lefts : pairs.rights, 2);
    }
    Object shown = value instanceof ParallelList list ? list.elements : Arriving.current(value);
    return shown instanceof DataList list && !list.holdsInts()
        ? new Cursor(
            value, list::get, list instanceof RepeatedList ? Math.min(list.size, 1) : list.size)
        : null;
  }
}
