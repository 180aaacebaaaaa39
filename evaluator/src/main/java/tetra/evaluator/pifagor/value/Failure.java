package tetra.evaluator.pifagor.value;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.result.Cause;
import tetra.parser.message.Message;
import tetra.parser.pifagor.builtin.Builtin;
import tetra.parser.text.Location;

/** What an application gives when it cannot be done. */
public final class Failure extends ErrorValue implements Cause {
  private final Object argument;
  private final Object function;
  private final Location place;

  public Failure(Builtin kind, Object argument, Object function, Location place) {
    super(kind);
    this.argument = argument;
    this.function = function;
    this.place = place;
  }

  @Override
  public Message words() {
    return new FailureWording(argument, function).of(kind());
  }

  public Object argument() {
    return argument;
  }

  /** The application that gave this very failure. */
  public Location place() {
    return place;
  }

  /** The failure that this {@code ERROR} only passes on. Null if it went wrong for itself. */
  public @Nullable Failure passedOn() {
    if (kind() != Builtin.ERROR) {
      return null;
    }
    if (argument instanceof DataList list) {
      int faultsLeft = list.faults;
      for (int i = 0; faultsLeft > 0; i++) {
        Object element = list.get(i);
        if (element instanceof Failure failure) {
          return failure;
        }
        faultsLeft -= element instanceof ErrorValue ? 1 : 0;
      }
    }
    return argument instanceof Failure failure ? failure : null;
  }
}
