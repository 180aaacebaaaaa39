package tetra.evaluator.smile.runtime;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.Observer;
import tetra.evaluator.smile.value.Printed;
import tetra.parser.smile.checked.Routine;
import tetra.parser.smile.checked.Variable;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/** One interpreted call. Its delays share it. */
final class Activation {
  final Routine routine;
  final Object[] slots;
  Observer.@Nullable Call observer;
  @Nullable TracedCall traced;
  Metering.@Nullable Frame metered;

  Activation(Routine routine, Object[] slots) {
    this.routine = routine;
    this.slots = slots;
  }

  Location at(Span span) {
    return routine.location().source().at(span);
  }

  void bind(Variable variable, Object value) {
    slots[variable.slot()] = value;
    if (observer != null
        && !variable.name().isEmpty()
        && !variable.name().equals("_")
        && !variable.isStorage()) {
      observer.bound(at(variable.span()), Printed.of(value));
    }
  }
}
