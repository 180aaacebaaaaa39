package tetra.evaluator.pifagor.ready;

import java.util.Objects;
import tetra.evaluator.schedule.Cell;
import tetra.evaluator.schedule.Scope;
import tetra.evaluator.schedule.Watcher;

/** A body, a delay or a handler while it is started. It numbers its work in text order. */
final class Body {
  final ReadyRun run;
  final Object[] variables;
  final Scope scope;
  private int positions;

  Body(ReadyRun run, Object[] variables, Scope scope) {
    this.run = run;
    this.variables = variables;
    this.scope = scope;
  }

  int nextPosition() {
    return positions++;
  }

  /** Only for a scope with details. */
  Watcher watcher() {
    return Objects.requireNonNull(run.scheduler.watcher);
  }

  Object read(int unitsOut, int slot) {
    Object[] holder = variables;
    for (int i = 0; i < unitsOut; i++) {
      holder = (Object[]) holder[0];
    }
    return Cell.known(holder[slot]);
  }

  Object[] startAll(Code[] parts) {
    Object[] values = new Object[parts.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = parts[i].start(this);
    }
    return values;
  }
}
