package tetra.evaluator.smile.ready;

import tetra.evaluator.schedule.Cell;
import tetra.evaluator.schedule.Scheduler;
import tetra.evaluator.schedule.Scope;
import tetra.evaluator.schedule.Work;
import tetra.parser.text.Location;

/**
 * Waits for a value, and opens it if it is a delay. It runs a new delay itself, from the delay's
 * position, so that one piece of work waits where two would.
 */
final class Opening extends Work {
  private Object source;

  private final Scheduler scheduler;
  private Location place;

  Opening(Scheduler scheduler, Scope scope, int index, Location place, Object source) {
    super(scope, index);
    this.scheduler = scheduler;
    this.place = place;
    this.source = source;
  }

  /** Opens as far as is possible now: gives an open value, or a cell to wait for and try again. */
  static Object advance(Scheduler scheduler, Object value, Work opener) {
    Object known = known(value);
    return known instanceof Delay delay
        ? delay.open(scheduler, opener.scope, opener.index, opener.place())
        : known;
  }

  @Override
  public Location place() {
    return place;
  }

  @Override
  protected void resume() {
    while (known(source) instanceof Delay delay && delay.isLeftTo(this)) {
      scope = delay.scope;
      index = delay.index;
      place = delay.place();
      source = delay.start(this);
    }
    source = advance(scheduler, source, this);
    if (source instanceof Cell cell) {
      cell.await(this);
    } else {
      scheduler.give(this, source);
    }
  }
}
