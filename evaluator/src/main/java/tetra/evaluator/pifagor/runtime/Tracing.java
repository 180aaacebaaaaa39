package tetra.evaluator.pifagor.runtime;

import java.util.List;
import java.util.Map;
import tetra.evaluator.Host;
import tetra.evaluator.Outcome;
import tetra.evaluator.debug.Binding;
import tetra.evaluator.debug.Tracer;
import tetra.evaluator.pifagor.value.Failure;
import tetra.evaluator.pifagor.value.Printed;
import tetra.parser.text.Location;
import tetra.parser.text.Source;

/** Runs calls so that a debugger can follow them. */
public final class Tracing {
  /** What a frame needs of its session. */
  public interface TopLevel {
    List<Binding> constants();

    Outcome evaluate(Location text, Source within, Map<String, Object> locals, Host host);
  }

  final Tracer tracer;
  final TopLevel topLevel;

  public Tracing(Tracer tracer, TopLevel topLevel) {
    this.tracer = tracer;
    this.topLevel = topLevel;
  }

  /** Gives the result, or {@link Calls#TAIL}. */
  Object run(Machine machine, int depth, Closure closure, Object argument) {
    TracedCall maker = (TracedCall) closure.partOf;
    TracedCall call =
        maker != null && closure.unit.title == null
            ? maker
            : new TracedCall(this, closure.unit.layout, maker);
    Node.Step interrupted = call.latest;
    tracer.enter(call);
    Object result = Interpreter.run(machine, depth, closure, argument, call, false);
    if (interrupted != null) {
      call.latest = interrupted;
    }
    if (result != Calls.TAIL) {
      tracer.leave(call, Printed.of(result));
    } else if (machine.tailTarget instanceof Delay delay && delay.pending() == null) {
      tracer.leave(call, Printed.of(delay.value()));
    } else {
      tracer.tailCall();
    }
    return result;
  }

  void failed(Failure failure) {
    if (failure.passedOn() == null) {
      tracer.failed(failure.place(), Printed.of(failure));
    }
  }
}
