package tetra.evaluator.schedule;

import java.util.function.Consumer;

/** Does something with a value once it is ready. */
public final class Then extends Task {
  private final Cell cell;
  private final Consumer<Object> action;

  private Then(Cell cell, Consumer<Object> action) {
    this.cell = cell;
    this.action = action;
  }

  /** At once, if the value is ready now. */
  public static void run(Object value, Consumer<Object> action) {
    Object known = Cell.known(value);
    if (known instanceof Cell cell) {
      cell.await(new Then(cell, action));
    } else {
      action.accept(known);
    }
  }

  @Override
  protected void resume() {
    action.accept(Cell.known(cell));
  }
}
