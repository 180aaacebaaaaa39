package tetra.evaluator.smile.interpret;

import org.jspecify.annotations.Nullable;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/** One interpreted call. Its delays share it. */
final class Activation {
  final Routine routine;
  final Object[] slots;
  @Nullable WatchedCall watched;

  /** In a metered call, when each slot got its value. */
  long @Nullable [] times;

  Activation(Routine routine, Object[] slots) {
    this.routine = routine;
    this.slots = slots;
  }

  Location at(Span span) {
    return routine.location().source().at(span);
  }
}
