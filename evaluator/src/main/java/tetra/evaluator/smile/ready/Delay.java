package tetra.evaluator.smile.ready;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.schedule.Cell;
import tetra.evaluator.schedule.Read;
import tetra.evaluator.schedule.Scheduler;
import tetra.evaluator.schedule.Scope;
import tetra.evaluator.schedule.Waits;
import tetra.evaluator.smile.value.Delayed;
import tetra.parser.message.Message;
import tetra.parser.text.Location;

/** A delay. Its work counts in text order where it is written, whoever opens it. */
final class Delay implements Delayed, Waits.Awaited {
  final Scope scope;
  final int index;

  private final Location place;
  private @Nullable Supplier<Object> content;
  private @Nullable Cell opened;

  Delay(Location place, Scope scope, int index, Supplier<Object> content) {
    this.place = place;
    this.scope = scope;
    this.index = index;
    this.content = content;
  }

  @Override
  public @Nullable Object valueIfOpen() {
    return opened == null ? null : opened.valueIfReady();
  }

  @Override
  public Location place() {
    return place;
  }

  @Override
  public Message describe(int slot) {
    return Message.of("schedule.awaited.delay", place);
  }

  /** Its value, which is no delay, or the cell for that. The position is the opener's. */
  Object open(Scheduler scheduler, Scope opener, int position, Location use) {
    if (opened != null) {
      return Read.of(scheduler, opened, opener, position, use, this, 0);
    }
    Opening opening = new Opening(scheduler, scope, index, place, this);
    opened = opening;
    scheduler.soon(opening);
    return opening;
  }

  /** Whether it has yet to start, and no other work is to start it. */
  boolean isLeftTo(Opening opening) {
    return content != null && (opened == null || opened == opening);
  }

  /** Gives what the content gives. The opening will hold the value. */
  Object start(Opening opening) {
    Supplier<Object> unstarted = Objects.requireNonNull(content);
    content = null;
    opened = opening;
    return unstarted.get();
  }
}
