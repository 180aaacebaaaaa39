package tetra.evaluator.u.interpret;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Host;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.result.Binding;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.u.value.PrintedValue;
import tetra.parser.text.Location;
import tetra.parser.u.resolve.Step;

/** A call or a statement as a probe sees it. */
public final class WatchedCall extends Frame {
  /** The program around the frames. */
  public interface TopLevel {
    List<Binding> constants();

    /** Evaluates text that sees these values, and the global names that a step sees. */
    Outcome evaluate(Location text, Step within, Map<String, Object> locals, Host host);
  }

  private final TopLevel topLevel;
  private final DebugInfo routine;
  private final Object[] frame;

  /** What is in scope at its latest step. */
  @Nullable VisibleVariables visible;

  public WatchedCall(
      Machine machine, DebugInfo routine, Object[] frame, @Nullable Object argument) {
    super(argument == null ? null : new PrintedValue(argument));
    this.topLevel = machine.topLevel;
    this.routine = routine;
    this.frame = frame;
    this.visible = routine.atStart();
  }

  /** Gives false if the probe wants no more of this function. */
  public boolean enter(Reporter reporter) {
    boolean entered = reporter.enter(this);
    if (entered) {
      frame[Frames.WATCHER] = this;
    }
    return entered;
  }

  /** The call that owns a frame, if its details are wanted. */
  static @Nullable WatchedCall detailed(Object[] frame) {
    return frame[Frames.WATCHER] instanceof WatchedCall call && call.hasDetails() ? call : null;
  }

  /** Reports that these names of a frame have their values. */
  static void reportBound(Machine machine, List<Slot> names, Object[] frame) {
    WatchedCall call = detailed(frame);
    if (call != null && machine.reporter != null) {
      for (Slot name : names) {
        machine.reporter.probe.bound(call, name.place(), new PrintedValue(frame[name.index()]));
      }
    }
  }

  @Override
  public @Nullable String name() {
    return routine.name();
  }

  @Override
  public Location definition() {
    return routine.place();
  }

  @Override
  public @Nullable Frame enclosing() {
    return routine.level() > 1 ? detailed(Frames.outer(frame, 1)) : null;
  }

  /** In text order. */
  private Map<String, Object> values() {
    Map<String, Slot> innermost = new HashMap<>();
    for (VisibleVariables scope = visible; scope != null; scope = scope.outer()) {
      for (Slot slot : scope.slots()) {
        if (valueOf(slot) != null) {
          innermost.putIfAbsent(slot.name(), slot);
        }
      }
    }
    Map<String, Object> values = new LinkedHashMap<>();
    innermost.values().stream()
        .sorted(Comparator.comparingInt(slot -> slot.place().span().start()))
        .forEach(slot -> values.put(slot.name(), Objects.requireNonNull(valueOf(slot))));
    return values;
  }

  private @Nullable Object valueOf(Slot slot) {
    Object value = Frames.outer(frame, routine.level() - slot.level())[slot.index()];
    return value == Frames.PENDING ? null : value;
  }

  @Override
  public List<Binding> locals() {
    return values().entrySet().stream()
        .map(local -> new Binding(local.getKey(), new PrintedValue(local.getValue())))
        .toList();
  }

  @Override
  public List<Binding> globals() {
    return topLevel.constants();
  }

  @Override
  public Outcome evaluate(Location expression, Host host) {
    return topLevel.evaluate(expression, routine.step(), values(), host);
  }
}
