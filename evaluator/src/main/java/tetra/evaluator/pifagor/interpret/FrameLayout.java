package tetra.evaluator.pifagor.interpret;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.result.Stop;
import tetra.parser.text.Location;

/** The frame of a function, which the delayed lists and handlers inside it use too. */
public final class FrameLayout {
  final @Nullable String owner;
  final Location ownerPlace;
  final boolean library;
  int size;

  /** Whether a float has been seen in the function's text or results. Only speed depends on it. */
  public boolean usesFloats;

  /** Whether any function of the program shows a float, which may then be passed to this one. */
  public boolean mayGetFloats;

  /** The owner is the function's name for messages, or null outside any function. */
  public FrameLayout(@Nullable String owner, Location ownerPlace, boolean library) {
    this.library = library;
    this.owner = owner;
    this.ownerPlace = ownerPlace;
  }

  public Variable newVariable(@Nullable Location name) {
    return new Variable(size++, name);
  }

  Stop blame(Stop stop) {
    return owner == null || library ? stop : stop.inside(owner, ownerPlace);
  }
}
