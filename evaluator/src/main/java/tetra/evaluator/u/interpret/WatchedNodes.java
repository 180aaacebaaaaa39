package tetra.evaluator.u.interpret;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.u.value.PrintedValue;
import tetra.parser.text.Location;

/** The nodes that only a watched program has. */
public final class WatchedNodes {
  private WatchedNodes() {}

  /** The form of an expression that reports nothing. */
  static Node plain(Node node) {
    return node instanceof PlainOrDetailed either ? either.plain : node;
  }

  /** A place where a debugger can pause, and what is in scope there. */
  public record Step(Location place, @Nullable VisibleVariables visible, boolean isBranch) {}

  /** An expression in two forms, so that a call pays for details only if they are wanted. */
  public static final class PlainOrDetailed extends Node {
    private final Node plain;
    private final Node detailed;
    private final @Nullable Step step;

    public PlainOrDetailed(Node plain, Node detailed, @Nullable Step step) {
      this.plain = plain;
      this.detailed = detailed;
      this.step = step;
    }

    @Override
    public Object compute(Machine machine, Object[] frame) {
      Reporter reporter = machine.reporter;
      if (!(frame[Frames.WATCHER] instanceof WatchedCall call) || reporter == null) {
        return plain.value(machine, frame);
      }
      if (!reporter.isRunning(call)) {
        // A local definition may be needed only by a later call.
        reporter.resume(call);
        Object value = compute(machine, frame);
        reporter.leave(call, new PrintedValue(value));
        return value;
      }
      if (!call.hasDetails() || step == null) {
        return (call.hasDetails() ? detailed : plain).value(machine, frame);
      }
      VisibleVariables before = call.visible;
      pause(reporter, call, step);
      Object value = detailed.value(machine, frame);
      call.visible = before;
      return value;
    }

    @Override
    public Object result(Machine machine, Object[] frame) {
      WatchedCall call = WatchedCall.detailed(frame);
      if (call == null || machine.reporter == null) {
        return plain.result(machine, frame);
      }
      VisibleVariables before = call.visible;
      if (step != null) {
        pause(machine.reporter, call, step);
      }
      Object result = detailed.result(machine, frame);
      call.visible = before;
      return result;
    }

    private static void pause(Reporter reporter, WatchedCall call, Step step) {
      call.visible = step.visible;
      if (step.isBranch) {
        reporter.probe.chose(call, step.place, null);
      }
      reporter.probe.step(call, step.place);
    }
  }

  /** Reports the value of an expression in the detailed form. */
  public static final class Reported extends Node {
    private final Location place;
    private final Probe.Role role;
    private final Node inner;

    public Reported(Location place, Probe.Role role, Node inner) {
      this.place = place;
      this.role = role;
      this.inner = inner;
    }

    @Override
    public Object compute(Machine machine, Object[] frame) {
      return reported(machine, frame, inner.value(machine, frame));
    }

    @Override
    public Object result(Machine machine, Object[] frame) {
      Object result = inner.result(machine, frame);
      return result == Machine.TAIL ? result : reported(machine, frame, result);
    }

    private Object reported(Machine machine, Object[] frame, Object value) {
      Objects.requireNonNull(machine.reporter)
          .probe
          .value((WatchedCall) frame[Frames.WATCHER], place, role, new PrintedValue(value));
      return value;
    }
  }
}
