package tetra.evaluator.smile.ready;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.schedule.Cell;
import tetra.evaluator.schedule.Scheduler;
import tetra.evaluator.schedule.Scope;
import tetra.evaluator.schedule.Task;
import tetra.evaluator.schedule.Waits;
import tetra.evaluator.smile.value.Queue;
import tetra.evaluator.smile.value.RuntimeErrors;
import tetra.parser.text.Location;

/**
 * How elements reach a queue: its order of arrival, the queues that it feeds, and its end. It is
 * the owner of the queue's list. The elements of one tick join that list, in text order, when
 * nothing else is left to do in the tick.
 */
final class Channel extends Task implements Waits.Endable {
  /** With its cursor at the start. */
  final Queue queue;

  private final Scheduler scheduler;
  private final List<Arrival> latest = new ArrayList<>(1);
  private List<Feed> feeds = List.of();
  private @Nullable Cell change;
  private final Cell end = new Cell();

  /** What puts elements into a queue, at a position in text order. */
  record Feed(Channel target, Scope scope, int index, Location place) {}

  /** The origin is its arrival, in this same tick, in the queue that has passed it on. */
  private record Arrival(Object value, Feed feed, @Nullable Arrival origin) {}

  /** Stands for all the elements of a row, which arrive together and stay side by side. */
  private record Batch(Object row) {}

  Channel(Scheduler scheduler, Object row) {
    this.scheduler = scheduler;
    queue = Queue.of(row, this);
  }

  static Channel of(Queue queue) {
    return (Channel) Objects.requireNonNull(queue.owner());
  }

  boolean hasEnded() {
    return end.valueIfReady() != null;
  }

  Cell whenEnded() {
    return end;
  }

  /** Ready at the next element, or at the end. */
  Cell whenChanged() {
    if (change == null) {
      change = new Cell();
    }
    return change;
  }

  void add(Object value, Scope scope, int index, Location place) {
    arrive(new Arrival(value, new Feed(this, scope, index, place), null));
  }

  /** Takes the remaining and all the later elements of another queue. */
  void follow(Queue source, Scope scope, int index, Location place) {
    Channel feeder = of(source);
    if (reaches(feeder)) {
      scheduler.fail(scope, index, RuntimeErrors.of(place, "error.feed"));
      return;
    }
    Feed feed = new Feed(this, scope, index, place);
    if (source.remaining() > 0) {
      arrive(new Arrival(new Batch(source.toSharedRow()), feed, null));
    }
    for (Arrival origin : feeder.latest) {
      arrive(new Arrival(origin.value, feed, origin));
    }
    if (feeder.feeds.isEmpty()) {
      feeder.feeds = new ArrayList<>(1);
    }
    feeder.feeds.add(feed);
  }

  private boolean reaches(Channel other) {
    if (feeds.isEmpty()) {
      return this == other;
    }
    Set<Channel> reached = new HashSet<>(Set.of(this));
    Deque<Channel> waiting = new ArrayDeque<>(reached);
    for (Channel next = waiting.poll(); next != null; next = waiting.poll()) {
      next.feeds.stream().map(Feed::target).filter(reached::add).forEach(waiting::add);
    }
    return reached.contains(other);
  }

  private void arrive(Arrival arrival) {
    if (hasEnded()) {
      Feed feed = arrival.feed;
      scheduler.fail(feed.scope, feed.index, RuntimeErrors.of(feed.place, "single.queue"));
      return;
    }
    if (latest.isEmpty()) {
      scheduler.later(this);
    }
    latest.add(arrival);
    for (Feed feed : feeds) {
      scheduler.soon(Task.of(() -> feed.target.arrive(new Arrival(arrival.value, feed, arrival))));
    }
  }

  @Override
  protected void resume() {
    latest.sort(Channel::compare);
    for (Arrival arrival : latest) {
      if (arrival.value instanceof Batch batch) {
        queue.appendAll(scheduler.budget, batch.row);
      } else {
        queue.append(scheduler.budget, arrival.value);
      }
    }
    latest.clear();
    changed();
  }

  /** Elements that one feed passes on keep the order that they have in its source. */
  private static int compare(Arrival left, Arrival right) {
    Arrival a = left;
    Arrival b = right;
    while (a.feed.equals(b.feed)) {
      if (a.origin == null || b.origin == null) {
        return Boolean.compare(a.origin != null, b.origin != null);
      }
      a = a.origin;
      b = b.origin;
    }
    return Scope.compare(a.feed.scope, a.feed.index, b.feed.scope, b.feed.index);
  }

  @Override
  public void end() {
    scheduler.give(end, queue);
    changed();
  }

  private void changed() {
    Cell awaited = change;
    if (awaited != null) {
      change = null;
      scheduler.give(awaited, queue);
    }
  }
}
