package tetra.evaluator;

import org.jspecify.annotations.Nullable;
import tetra.parser.text.Location;

/** Watches the calls of an evaluation, which then runs on one thread. */
public interface Observer {
  /**
   * A user's function is called.
   *
   * @param function its name where it is defined; for an unnamed one, where its text starts
   * @return where to report this call; null to see neither it nor later calls of the function,
   *     which then run at full speed
   */
  @Nullable Call called(Location function, Value argument);

  /**
   * The predefined function that is written at a place was used.
   *
   * @param form the index of the form that fitted, among those of its table entry
   */
  default void applied(Location function, int form) {}

  /** One call. A delayed part of it may report after it has returned. */
  interface Call {
    /** The parameter or local name defined at {@code name} took a value. */
    void bound(Location name, Value value);

    /** Of the function's sentences or clauses, the call took this one, which matched a value. */
    default void chose(Location clause, Value matched) {}

    /** The call gave its result. It never does if the evaluation stops first. */
    void returned(Value result);
  }
}
