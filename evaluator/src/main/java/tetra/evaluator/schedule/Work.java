package tetra.evaluator.schedule;

import java.util.Comparator;
import tetra.parser.text.Location;

/** A task that computes a value, and has a position in text order and a place in the source. */
public abstract class Work extends Cell {
  public static final Comparator<Work> TEXT_ORDER =
      (a, b) -> Scope.compare(a.scope, a.index, b.scope, b.index);

  public Scope scope;
  public int index;

  protected Work(Scope scope, int index) {
    this.scope = scope;
    this.index = index;
  }

  /** What a message about it points at. */
  public abstract Location place();
}
