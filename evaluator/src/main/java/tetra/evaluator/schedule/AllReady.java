package tetra.evaluator.schedule;

import java.util.function.Function;

/** Gives what is made of some values, once each of them is ready. */
public final class AllReady extends Cell {
  private final Scheduler scheduler;
  private final Object[] parts;
  private final Function<Object[], Object> maker;
  private int ready;

  private AllReady(Scheduler scheduler, Object[] parts, Function<Object[], Object> maker) {
    this.scheduler = scheduler;
    this.parts = parts;
    this.maker = maker;
  }

  /** Takes the array over. The maker gets it without cells, and may itself give a cell. */
  public static Object of(Scheduler scheduler, Object[] parts, Function<Object[], Object> maker) {
    for (int i = 0; i < parts.length; i++) {
      parts[i] = known(parts[i]);
      if (parts[i] instanceof Cell cell) {
        AllReady all = new AllReady(scheduler, parts, maker);
        cell.await(all);
        return all;
      }
    }
    return maker.apply(parts);
  }

  @Override
  protected void resume() {
    for (; ready < parts.length; ready++) {
      parts[ready] = known(parts[ready]);
      if (parts[ready] instanceof Cell cell) {
        cell.await(this);
        return;
      }
    }
    Object made = known(maker.apply(parts));
    if (made instanceof Cell cell) {
      Then.run(cell, result -> scheduler.give(this, result));
    } else {
      scheduler.give(this, made);
    }
  }
}
