package tetra.evaluator.u.runtime;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Host;
import tetra.evaluator.Outcome;
import tetra.evaluator.debug.Binding;
import tetra.evaluator.debug.Frame;
import tetra.evaluator.debug.Tracer;
import tetra.evaluator.u.value.Printed;
import tetra.parser.text.Location;
import tetra.parser.u.Step;

/** Reports calls and steps to a debugger. */
public final class Tracing {
  /** The program around the frames. */
  public interface TopLevel {
    List<Binding> constants();

    /** Evaluates text that sees these values, and the global names that a step sees. */
    Outcome evaluate(Location text, Step within, Map<String, Object> locals, Host host);
  }

  private final Tracer tracer;
  private final TopLevel topLevel;
  private @Nullable Call top;

  public Tracing(Tracer tracer, TopLevel topLevel) {
    this.tracer = tracer;
    this.topLevel = topLevel;
  }

  Object call(Routine routine, Object[] frame, Supplier<Object> body) {
    Call call = new Call(routine, frame);
    frame[Frames.WATCHER] = call;
    return inside(call, body);
  }

  private Object inside(Call call, Supplier<Object> body) {
    Call below = top;
    top = call;
    tracer.enter(call);
    Object result = body.get();
    tracer.leave(call, new Printed(result));
    top = below;
    return result;
  }

  /** A local definition may be needed only by a later call, and then its own call runs again. */
  @SuppressWarnings("ReferenceEquality")
  Object step(
      Machine machine, Object[] frame, Location place, @Nullable Visible visible, Node next) {
    if (!(frame[Frames.WATCHER] instanceof Call call)) {
      return next.value(machine, frame);
    }
    if (call != top) {
      return inside(call, () -> step(machine, frame, place, visible, next));
    }
    Visible before = call.visible;
    call.visible = visible;
    tracer.step(place);
    Object value = next.value(machine, frame);
    call.visible = before;
    return value;
  }

  private final class Call implements Frame {
    private final Routine routine;
    private final Object[] frame;
    private @Nullable Visible visible;

    Call(Routine routine, Object[] frame) {
      this.routine = routine;
      this.frame = frame;
      this.visible = routine.atStart();
    }

    @Override
    public @Nullable String name() {
      return routine.name();
    }

    @Override
    public Location definition() {
      return routine.place();
    }

    /** In text order. */
    private Map<String, Object> values() {
      Map<String, Slot> innermost = new HashMap<>();
      for (Visible scope = visible; scope != null; scope = scope.outer()) {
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
          .map(local -> new Binding(local.getKey(), new Printed(local.getValue())))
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
}
