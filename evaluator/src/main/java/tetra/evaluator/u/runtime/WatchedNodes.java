package tetra.evaluator.u.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.u.value.Printed;
import tetra.parser.text.Location;

/** The nodes that only a watched program has. */
final class WatchedNodes {
  private WatchedNodes() {}

  /** The form of an expression that reports nothing. */
  static Node plain(Node node) {
    return node instanceof Either either ? either.plain : node;
  }

  /** A place where a debugger can pause, and what is in scope there. */
  record Step(Location place, @Nullable Visible visible, boolean isBranch) {}

  /** An expression in two forms, so that a call pays for details only if they are wanted. */
  static final class Either extends Node {
    private final Node plain;
    private final Node detailed;
    private final @Nullable Step step;

    Either(Node plain, Node detailed, @Nullable Step step) {
      this.plain = plain;
      this.detailed = detailed;
      this.step = step;
    }

    @Override
    Object compute(Machine machine, Object[] frame) {
      Reporter reporter = machine.reporter;
      if (!(frame[Frames.WATCHER] instanceof WatchedCall call) || reporter == null) {
        return plain.value(machine, frame);
      }
      if (!reporter.isRunning(call)) {
        // A local definition may be needed only by a later call.
        reporter.resume(call);
        Object value = compute(machine, frame);
        reporter.leave(call, new Printed(value));
        return value;
      }
      if (!call.hasDetails() || step == null) {
        return (call.hasDetails() ? detailed : plain).value(machine, frame);
      }
      Visible before = call.visible;
      call.visible = step.visible;
      if (step.isBranch) {
        reporter.probe.chose(call, step.place, null);
      }
      reporter.probe.step(call, step.place);
      Object value = detailed.value(machine, frame);
      call.visible = before;
      return value;
    }
  }

  /** Reports the value of an expression in the detailed form. */
  static final class Reported extends Node {
    private final Location place;
    private final Probe.Role role;
    private final Node inner;

    Reported(Location place, Probe.Role role, Node inner) {
      this.place = place;
      this.role = role;
      this.inner = inner;
    }

    @Override
    Object compute(Machine machine, Object[] frame) {
      Object value = inner.value(machine, frame);
      Objects.requireNonNull(machine.reporter)
          .probe
          .value((WatchedCall) frame[Frames.WATCHER], place, role, new Printed(value));
      return value;
    }
  }
}
