package tetra.evaluator.probe;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Host;
import tetra.evaluator.result.Binding;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.parser.text.Location;

/**
 * One call of a user's function, or one run of top-level code, compared by identity. It may be read
 * from any thread while the evaluation is blocked in the {@link Probe} or has ended. Reading runs
 * nothing.
 */
public abstract class Frame {
  long number;
  long parent;
  Interest interest = Interest.CALL;
  @Nullable Value argument;

  /** The frame that made a call, and its step that did, if it has details. */
  public record Caller(Frame frame, @Nullable Location step) {}

  /** The argument is null for top-level code. */
  protected Frame(@Nullable Value argument) {
    this.argument = argument;
  }

  /** From 1, in the order in which an evaluation enters its calls; 0 for top-level code. */
  public final long number() {
    return number;
  }

  /**
   * The number of the call in whose text this one was made. For a tail call, that is the call that
   * it replaced.
   */
  public final long parent() {
    return parent;
  }

  /** False for top-level code. */
  public final boolean isCall() {
    return number > 0;
  }

  /** Null for top-level code, and once a call without details has ended. */
  public final @Nullable Value argument() {
    return argument;
  }

  public final boolean hasDetails() {
    return interest.wantsDetails();
  }

  public final boolean waitsForResult() {
    return interest.wantsResult();
  }

  /** The function's or constant's name; null for other top-level code. */
  public abstract @Nullable String name();

  /** The function's name where it is defined; for an unnamed one, where its text starts. */
  public abstract Location definition();

  /** Whether calls overlap in time, so that the probe's stack does not show who called whom. */
  public boolean overlaps() {
    return false;
  }

  /** Only a call that {@link #overlaps} knows it. */
  public @Nullable Caller caller() {
    return null;
  }

  /** For a local function, the frame that defined it, if that has details. */
  public @Nullable Frame enclosing() {
    return null;
  }

  /**
   * The parameters and local names that are in scope at the frame's latest step and have a value,
   * in text order, spelt as in an expression. Of two with one name, only the inner. Only a frame
   * with details knows them.
   */
  public abstract List<Binding> locals();

  /** The top-level constants that already have a value. */
  public List<Binding> globals() {
    return List.of();
  }

  /**
   * Evaluates text that sees {@link #locals()} and the top-level names, as {@code Session.evaluate}
   * does: under a supervisor of its own, and never throwing. Errors in the text give {@link
   * Outcome#rejected}. The probe hears nothing of it, and a blocked evaluation can go on
   * afterwards.
   */
  public abstract Outcome evaluate(Location expression, Host host);
}
