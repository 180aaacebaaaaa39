package tetra.evaluator.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.text.Location;

/** The waits that matter when nothing runs: for the end of a queue, and those of a deadlock. */
public final class Waits {
  private static final int MAX_NAMED_READS = 10;

  private final Wait reads = new Wait(null, null, 0);
  private final Wait onQueues = new Wait(null, null, 0);

  /** Most waits are over before a queue has to end, and so are never compared. */
  private final PriorityQueue<Wait> sortedOnQueues =
      new PriorityQueue<>(Comparator.comparing(Wait::work, Work.TEXT_ORDER));

  /** What a read can wait for. */
  public interface Awaited {
    /** A phrase to follow "waits for". The number is the one that the read gave. */
    Message describe(int slot);
  }

  /** What only the scheduler can end. */
  public interface Endable {
    /** It must end all the waits on it. */
    void end();
  }

  /** Stands in for the work among the waiters of a cell, and in a ring of the waits of its kind. */
  private static final class Wait extends Task {
    private final @Nullable Work work;
    private final @Nullable Object subject;
    private final int slot;
    private Wait before = this;
    private Wait after = this;
    private boolean over;

    Wait(@Nullable Work work, @Nullable Object subject, int slot) {
      this.work = work;
      this.subject = subject;
      this.slot = slot;
    }

    Work work() {
      return Objects.requireNonNull(work);
    }

    void join(Wait ring) {
      before = ring.before;
      after = ring;
      before.after = this;
      ring.before = this;
    }

    void leave() {
      before.after = after;
      after.before = before;
      before = this;
      after = this;
    }

    @Override
    protected void resume() {
      over = true;
      leave();
      work().resume();
    }
  }

  Waits() {}

  /** The waiting reads, if the diagnostic is of a deadlock. */
  public static List<Diagnostic.Related> readsIn(Diagnostic diagnostic) {
    return diagnostic.related().stream()
        .filter(note -> note.message().key().equals("schedule.waiting"))
        .toList();
  }

  /** Like {@link Cell#await}, for a read that a deadlock is to name. */
  public void read(Cell cell, Work reader, Awaited awaited, int slot) {
    Wait wait = new Wait(reader, awaited, slot);
    wait.join(reads);
    cell.await(wait);
  }

  /** Like {@link Cell#await}, for a wait that may end the queue. */
  public void onQueue(Cell cell, Work reader, Endable queue) {
    Wait wait = new Wait(reader, queue, 0);
    wait.join(onQueues);
    cell.await(wait);
  }

  /** Ends the queue of the first wait in text order, if there is such a wait. */
  boolean endFirstQueue() {
    for (Wait wait = onQueues.after; wait != onQueues; wait = onQueues.after) {
      wait.leave();
      sortedOnQueues.add(wait);
    }
    for (Wait wait = sortedOnQueues.poll(); wait != null; wait = sortedOnQueues.poll()) {
      if (!wait.over) {
        ((Endable) Objects.requireNonNull(wait.subject)).end();
        return true;
      }
    }
    return false;
  }

  /** Names the first waiting reads, and tells the watcher which is the very first. */
  Diagnostic deadlock(Location subject, @Nullable Watcher watcher) {
    List<Wait> first = new ArrayList<>();
    long count = 0;
    for (Wait wait = reads.after; wait != reads; wait = wait.after) {
      count++;
      int at = first.size();
      while (at > 0 && Work.TEXT_ORDER.compare(wait.work(), first.get(at - 1).work()) < 0) {
        at--;
      }
      first.add(at, wait);
      if (first.size() > MAX_NAMED_READS) {
        first.remove(MAX_NAMED_READS);
      }
    }
    if (watcher != null && !first.isEmpty()) {
      watcher.focus(first.get(0).work().scope);
    }
    return describe(first, count - first.size(), subject);
  }

  private static Diagnostic describe(List<Wait> named, long others, Location subject) {
    Message text = Message.of("schedule.deadlock");
    List<Diagnostic.Related> related = new ArrayList<>();
    for (Wait wait : named) {
      Location place = wait.work().place();
      Message awaited = ((Awaited) Objects.requireNonNull(wait.subject)).describe(wait.slot);
      text = Message.of("schedule.deadlock.read", text, place, awaited);
      related.add(new Diagnostic.Related(place, Message.of("schedule.waiting", awaited)));
    }
    return new Diagnostic(
        Diagnostic.Kind.RUNTIME,
        Diagnostic.Severity.ERROR,
        named.isEmpty() ? subject : named.get(0).work().place(),
        others == 0 ? text : Message.of("schedule.deadlock.more", text, others),
        List.copyOf(related),
        List.of());
  }
}
