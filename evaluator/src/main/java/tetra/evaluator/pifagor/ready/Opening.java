package tetra.evaluator.pifagor.ready;

import java.util.Arrays;
import java.util.Objects;
import tetra.evaluator.pifagor.value.Delayed;
import tetra.evaluator.schedule.AllReady;
import tetra.evaluator.schedule.Cell;
import tetra.evaluator.schedule.Scope;
import tetra.evaluator.schedule.Work;
import tetra.parser.text.Location;

/** Waits for a value, and opens it however deeply it is wrapped in delayed lists. */
final class Opening extends Work {
  private Object source;

  private final ReadyRun run;
  private final Location place;

  Opening(ReadyRun run, Scope scope, int index, Location place, Object source) {
    super(scope, index);
    this.run = run;
    this.place = place;
    this.source = source;
  }

  /** Opens as far as is possible now: gives an open value, or a cell to wait for and try again. */
  static Object advance(ReadyRun run, Object value, Work opener) {
    Object known = known(value);
    while (known instanceof Delayed delayed) {
      known =
          delayed instanceof DelayedList list
              ? list.open(run, opener)
              : Objects.requireNonNull(delayed.valueIfKnown());
    }
    return known;
  }

  /** Opens a value and then, at any depth, the elements of the parallel list that it is. */
  static Object withElements(ReadyRun run, Scope scope, int index, Location place, Object value) {
    Opening opening = new Opening(run, scope, index, place, value);
    run.scheduler.soon(opening);
    return AllReady.of(
        run.scheduler,
        new Object[] {opening},
        opened -> {
          if (!Spread.isParallel(opened[0])) {
            return opened[0];
          }
          Object[] elements = Spread.elementsOf(opened[0], run.scheduler.budget);
          Arrays.setAll(
              elements,
              i ->
                  elements[i] instanceof Number
                      ? elements[i]
                      : withElements(run, scope, index, place, elements[i]));
          return new Spread(elements);
        });
  }

  @Override
  public Location place() {
    return place;
  }

  @Override
  protected void resume() {
    if (source instanceof DelayedList list && list.isLeftTo(this)) {
      source = list.start(run);
    }
    source = advance(run, source, this);
    if (source instanceof Cell cell) {
      cell.await(this);
    } else {
      run.scheduler.give(this, source);
    }
  }
}
