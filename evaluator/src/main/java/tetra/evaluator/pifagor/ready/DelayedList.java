package tetra.evaluator.pifagor.ready;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.value.Delayed;
import tetra.evaluator.schedule.Cell;
import tetra.evaluator.schedule.Read;
import tetra.evaluator.schedule.Scope;
import tetra.evaluator.schedule.Waits;
import tetra.evaluator.schedule.Work;
import tetra.parser.message.Message;
import tetra.parser.text.Location;

/** A delayed list. Its work counts in text order where it is written, whoever opens it. */
final class DelayedList extends Delayed implements Waits.Awaited {
  private final Code content;
  private final Location place;
  private final Scope scope;
  private final int index;

  /** Null once it has started. */
  private Object @Nullable [] variables;

  private @Nullable Cell opened;

  DelayedList(Code content, Location place, Body around) {
    this.content = content;
    this.place = place;
    scope = around.scope;
    index = around.nextPosition();
    variables = around.variables;
  }

  @Override
  public Object appearance() {
    return place;
  }

  @Override
  public @Nullable Object valueIfKnown() {
    return opened == null ? null : opened.valueIfReady();
  }

  @Override
  public Message describe(int slot) {
    return Message.of("schedule.awaited.delay", place);
  }

  /** Its value, which is no delayed list, or the cell for that. */
  Object open(ReadyRun run, Work opener) {
    if (opened != null) {
      return Read.of(run.scheduler, opened, opener.scope, opener.index, opener.place(), this, 0);
    }
    Opening opening = new Opening(run, scope, index, place, this);
    opened = opening;
    run.scheduler.soon(opening);
    return opening;
  }

  /** Whether the opening is the one that has yet to start it. */
  boolean isLeftTo(Opening opening) {
    return opened == opening && variables != null;
  }

  Object start(ReadyRun run) {
    Body body = new Body(run, Objects.requireNonNull(variables), scope.inside(index));
    variables = null;
    return run.startPart(content, place, body);
  }
}
