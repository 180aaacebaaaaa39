package tetra.evaluator.pifagor.interpret;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Stop;
import tetra.parser.message.Message;
import tetra.parser.text.Location;

/** A top-level constant, empty until its turn to be computed. */
public final class Constant {
  final String name;
  private @Nullable Object value;

  public Constant(String name) {
    this.name = name;
  }

  public @Nullable Object valueIfComputed() {
    return value;
  }

  public void set(Object computed) {
    value = computed;
  }

  public Object get(Location use) {
    if (value == null) {
      throw new Stop(Outcome.Status.FAILED, Message.of("pifagor-run.early-constant", name), use);
    }
    return value;
  }
}
