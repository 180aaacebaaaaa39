package tetra.evaluator.pifagor.interpret;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Host;
import tetra.evaluator.pifagor.value.Failure;
import tetra.evaluator.pifagor.value.PrintedValue;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.result.Binding;
import tetra.evaluator.result.Outcome;
import tetra.parser.text.Location;
import tetra.parser.text.Source;

/** Runs the calls of one evaluation so that a probe can follow them. */
public final class WatchedRun {
  /** What a frame needs of its session. */
  public interface TopLevel {
    List<Binding> constants();

    Outcome evaluate(Location text, Source within, Map<String, Object> locals, Host host);
  }

  final Probe probe;
  private final Reporter reporter;
  private final TopLevel topLevel;

  /** A frame that ends by opening a delayed list of its own, and so stays on the stack for it. */
  private @Nullable WatchedCall continued;

  public WatchedRun(Reporter reporter, TopLevel topLevel) {
    this.probe = reporter.probe;
    this.reporter = reporter;
    this.topLevel = topLevel;
  }

  /** Gives the result, or {@link Calls#TAIL}. */
  Object run(Machine machine, int depth, Closure closure, Object argument) {
    CodeUnit unit = closure.unit;
    if (unit.watched) {
      PrintedValue shown = unit.title == null ? null : PrintedValue.of(argument);
      WatchedCall call = new WatchedCall(topLevel, unit.layout, shown, closure.partOf);
      if (reporter.enter(call)) {
        return end(machine, call, interpret(machine, depth, closure, argument, call));
      }
      unit.watched = false;
    }
    WatchedCall maker = closure.partOf;
    if (maker == null || unit.title != null) {
      unit.gate.shut();
      return interpret(machine, depth, closure, argument, null);
    }
    boolean continues = continued == maker;
    boolean resumes = !continues && !reporter.isRunning(maker);
    continued = null;
    if (resumes) {
      reporter.resume(maker);
    }
    if (maker.hasDetails()) {
      probe.chose(maker, unit.place, null);
    }
    Node.Step interrupted = maker.latest;
    Object result = interpret(machine, depth, closure, argument, maker);
    if (!continues && interrupted != null) {
      maker.latest = interrupted;
    }
    return continues || resumes ? end(machine, maker, result) : result;
  }

  private Object interpret(
      Machine machine, int depth, Closure closure, Object argument, @Nullable WatchedCall call) {
    CodeUnit unit = closure.unit;
    MeteredRun metering = machine.metering;
    boolean detailed = metering != null || (call != null && call.hasDetails());
    Node body = detailed && unit.detailedBody != null ? unit.detailedBody : unit.body();
    if (call != null && call.hasDetails()) {
      call.start(probe, closure, argument);
    }
    Object result =
        metering == null
            ? Interpreter.run(machine, depth, closure, body, argument, call, false)
            : metering.run(machine, depth, closure, body, argument, call);
    // The probe hears of no library call, so it would take the next call for the tail call.
    boolean callsLibrary =
        result == Calls.TAIL && machine.tailTarget instanceof Closure next && next.isLibrary();
    if (call != null && (callsLibrary || (call.waitsForResult() && unit.detailedBody != null))) {
      result = machine.boxed(Calls.finish(result, machine, depth));
    }
    if (call != null && result != Calls.TAIL) {
      call.report(probe, unit.place, Probe.Role.RESULT, result);
    }
    return result;
  }

  private Object end(Machine machine, WatchedCall call, Object result) {
    if (result != Calls.TAIL) {
      reporter.leave(call, PrintedValue.of(result));
    } else if (machine.tailTarget instanceof Delay delay) {
      Closure body = delay.pending();
      if (body == null) {
        reporter.leave(call, PrintedValue.of(delay.value()));
      } else if (body.partOf == call) {
        continued = call;
      } else {
        reporter.tailCall();
      }
    } else {
      reporter.tailCall();
    }
    return result;
  }

  void failed(Failure failure) {
    if (failure.passedOn() == null) {
      reporter.failed(failure.place(), PrintedValue.of(failure));
    }
  }
}
