package tetra.evaluator.schedule;

import tetra.parser.text.Location;

/**
 * A use of an empty slot, or of a constant or a delay that is being computed. A deadlock names it.
 */
public final class Read extends Work {
  private final Scheduler scheduler;
  private final Cell cell;
  private final Location place;

  private Read(Scheduler scheduler, Cell cell, Scope scope, int index, Location place) {
    super(scope, index);
    this.scheduler = scheduler;
    this.cell = cell;
    this.place = place;
  }

  /** The cell's value, or a cell for it. */
  public static Object of(
      Scheduler scheduler,
      Cell cell,
      Scope scope,
      int index,
      Location place,
      Waits.Awaited awaited,
      int slot) {
    Object value = cell.valueIfReady();
    if (value != null) {
      return value;
    }
    Read read = new Read(scheduler, cell, scope, index, place);
    scheduler.waits.read(cell, read, awaited, slot);
    return read;
  }

  @Override
  public Location place() {
    return place;
  }

  @Override
  protected void resume() {
    scheduler.give(this, known(cell));
  }
}
