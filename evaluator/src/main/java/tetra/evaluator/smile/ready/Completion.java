package tetra.evaluator.smile.ready;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import tetra.evaluator.rope.Rope;
import tetra.evaluator.schedule.Cell;
import tetra.evaluator.schedule.Scheduler;
import tetra.evaluator.schedule.Scope;
import tetra.evaluator.schedule.Work;
import tetra.evaluator.smile.value.NamedValue;
import tetra.evaluator.smile.value.Queue;
import tetra.evaluator.smile.value.Rows;
import tetra.evaluator.smile.value.Swarm;
import tetra.evaluator.smile.value.UnionValue;
import tetra.evaluator.smile.value.WriteOnceSlots;
import tetra.parser.text.Location;

/**
 * Gives a value once all its parts are there and its queues have ended. For a value that is to be
 * printed it also opens the delays, and its waits count: they can end a queue, from left to right.
 */
final class Completion extends Cell {
  private final Scheduler scheduler;
  private final Object whole;
  private final Location place;
  private final boolean prints;
  private final Set<Object> met = Collections.newSetFromMap(new IdentityHashMap<>(2));
  private final Deque<Part> unvisited = new ArrayDeque<>(2);
  private int missing;

  private Completion(Scheduler scheduler, Object whole, Location place, boolean prints) {
    this.scheduler = scheduler;
    this.whole = whole;
    this.place = place;
    this.prints = prints;
  }

  static Object of(ReadyRun run, Object value, Scope scope, Location place) {
    return start(run, value, scope, 0, place, false);
  }

  static Object toPrint(ReadyRun run, Object value, Scope scope, int index, Location place) {
    return start(run, value, scope, index, place, true);
  }

  private static Object start(
      ReadyRun run, Object value, Scope scope, int index, Location place, boolean prints) {
    return run.when(
        value,
        ready -> {
          if (!hasParts(ready)) {
            return ready;
          }
          Completion completion = new Completion(run.scheduler, ready, place, prints);
          completion.new Part(ready, scope, index).resume();
          return known(completion);
        });
  }

  private static boolean hasParts(Object value) {
    return value instanceof Object[]
        || value instanceof Rope
        || value instanceof Swarm
        || value instanceof Queue
        || value instanceof NamedValue
        || value instanceof UnionValue
        || value instanceof Delay
        || value instanceof Cell;
  }

  private void expect(Object value, Scope scope, int index) {
    if (hasParts(value)) {
      scheduler.budget.check();
      unvisited.push(new Part(value, scope, index));
    }
  }

  /** A part of the value, with its position in the printed text. */
  private class Part extends Work {
    private Object content;

    Part(Object content, Scope scope, int index) {
      super(scope, index);
      this.content = content;
      missing++;
    }

    @Override
    public final Location place() {
      return place;
    }

    @Override
    protected final void resume() {
      for (Part part = this; part != null; part = unvisited.poll()) {
        if (part.visit()) {
          missing--;
        }
      }
      if (missing == 0) {
        scheduler.give(Completion.this, whole);
      }
    }

    /** Gives false if it has to wait. Its own parts are pushed from the right to the left. */
    boolean visit() {
      content = prints ? Opening.advance(scheduler, content, this) : known(content);
      if (content instanceof Cell cell) {
        cell.await(this);
        return false;
      } else if (content instanceof NamedValue wrapped) {
        expect(wrapped.content(), scope, index);
      } else if (content instanceof UnionValue tagged) {
        expect(tagged.payload(), scope, index);
      } else if (Rows.isRow(content) && hasParts(content) && met.add(content)) {
        Scope inside = scope.inside(index);
        for (int i = Rows.length(content) - 1; i >= 0; i--) {
          expect(Rows.at(content, i), inside, i);
        }
      } else if (content instanceof Swarm swarm && met.add(swarm.cells())) {
        visit(swarm.cells(), scope.inside(index));
      } else if (content instanceof Queue queue && met.add(queue)) {
        unvisited.push(new QueuePart(queue, scope.inside(index)));
      }
      return true;
    }

    private void visit(WriteOnceSlots cells, Scope inside) {
      for (int i = cells.length() - 1; i >= 0; i--) {
        boolean counts = prints || cells.at(i) != null;
        expect(
            counts ? Slots.read(cells, i, inside, i, place) : Slots.of(cells).cellOf(i), inside, i);
      }
    }
  }

  /** The end of a queue, which is printed after its elements. */
  private final class QueuePart extends Part {
    private final Queue queue;
    private int taken;

    QueuePart(Queue queue, Scope inside) {
      super(queue, inside, Integer.MAX_VALUE);
      this.queue = queue;
    }

    @Override
    boolean visit() {
      for (int i = queue.remaining() - 1; i >= taken; i--) {
        expect(queue.at(i), scope, i);
      }
      taken = queue.remaining();
      Channel channel = Channel.of(queue);
      if (channel.hasEnded()) {
        return true;
      } else if (prints) {
        scheduler.waits.onQueue(channel.whenChanged(), this, channel);
      } else {
        channel.whenChanged().await(this);
      }
      return false;
    }
  }
}
