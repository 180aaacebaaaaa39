package tetra.evaluator.smile.interpret;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.smile.builtin.ZippedRows;
import tetra.evaluator.smile.value.PrintedValue;
import tetra.evaluator.smile.value.Rows;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.smile.tree.typed.Variable;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Span;

/** Runs a body or a delay's content, and reports it to the probe if its call is watched. */
public class WatchedInterpreter extends Interpreter {
  private final Reporter reporter;

  /** The call, if its details are wanted. */
  private final @Nullable WatchedCall detailed;

  WatchedInterpreter(Machine machine, int depth, Activation activation) {
    super(machine, depth, activation);
    reporter = Objects.requireNonNull(machine.reporter);
    WatchedCall call = activation.watched;
    detailed = call != null && call.hasDetails() ? call : null;
  }

  private static WatchedInterpreter of(Machine machine, int depth, Activation activation) {
    return machine.metering == null
        ? new WatchedInterpreter(machine, depth, activation)
        : new MeteredInterpreter(machine.metering, machine, depth, activation);
  }

  /**
   * Runs a routine whose argument and captures are in their slots. It must be interpreted only if
   * the probe wants its details. May give {@link TailCalls#LEFT}.
   */
  static Object call(
      Machine machine, int depth, CompilationUnit unit, Activation activation, Object[] captured) {
    Reporter reporter = Objects.requireNonNull(machine.reporter);
    Routine routine = unit.routine;
    Routine.Body body = Objects.requireNonNull(routine.body());
    boolean isFunction = isFunction(routine);
    if (!unit.dropped) {
      int captures = body.captures().size();
      WatchedCall entered =
          new WatchedCall(
              activation,
              machine.linker,
              isFunction ? activation.slots[body.whole().slot()] : null,
              captured.length > captures ? (Frame) captured[captures] : null);
      unit.dropped = !reporter.enter(entered);
      activation.watched = unit.dropped ? null : entered;
    }
    WatchedCall call = activation.watched;
    CompiledCode code = call != null && isFunction && !call.hasDetails() ? unit.codeFor(1) : null;
    if (call != null && code != null) {
      TailCalls tailCalls = machine.tailCalls;
      int outer = tailCalls.looping;
      // The probe must hear that this call has ended before its tail call starts.
      tailCalls.looping = call.waitsForResult() ? -1 : depth;
      Object result =
          code.call(machine, depth - 1, captured, activation.slots[body.whole().slot()]);
      tailCalls.looping = outer;
      if (tailCalls.hasCall()) {
        reporter.tailCall();
        return TailCalls.LEFT;
      }
      reporter.leave(call, PrintedValue.of(result));
      return result;
    }
    if (machine.metering != null) {
      machine.metering.start(activation, isFunction);
    }
    WatchedInterpreter interpreter = of(machine, depth, activation);
    if (isFunction) {
      interpreter.reportParameter(body.whole());
      body.elements().forEach(interpreter::reportParameter);
    } else {
      interpreter.stepUnlessBlock(body.term());
    }
    boolean waits = machine.metering != null || (call != null && call.waitsForResult());
    Object result =
        waits
            ? interpreter.evaluate(body.term())
            : interpreter.last(body.term(), false, unit.tailPositions());
    if (result != TailCalls.LEFT) {
      return interpreter.leave(routine.location().span(), result);
    }
    if (call != null) {
      reporter.tailCall();
    }
    return result;
  }

  static Object content(Machine machine, int depth, Activation activation, Term.Delay delay) {
    WatchedInterpreter interpreter = of(machine, depth, activation);
    WatchedCall call = activation.watched;
    if (call == null) {
      return interpreter.open(delay.content());
    }
    // The call may be under way, and then it goes back to its step.
    Span interrupted = call.latest;
    interpreter.reporter.resume(call);
    if (call.hasDetails()) {
      interpreter.reporter.probe.chose(call, activation.at(delay.span()), null);
    }
    interpreter.stepUnlessBlock(delay.content());
    Object result = interpreter.leave(delay.span(), interpreter.open(delay.content()));
    call.latest = interrupted;
    return result;
  }

  private Object leave(Span whole, Object result) {
    if (activation.watched != null) {
      report(whole, Probe.Role.RESULT, result);
      reporter.leave(activation.watched, PrintedValue.of(result));
    }
    return result;
  }

  @Override
  Object evaluate(Term term) {
    Object value = super.evaluate(term);
    evaluated(term, value);
    return value;
  }

  @Override
  void evaluated(Term term, Object value) {
    if (detailed != null && isWritten(term)) {
      report(term.span(), isComputed(term) ? Probe.Role.COMPUTED : Probe.Role.PLAIN, value);
    }
  }

  @Override
  Object lastContent(Term.Delay delay, TailPositions tails) {
    if (detailed == null) {
      return super.lastContent(delay, tails);
    }
    Span interrupted = detailed.latest;
    reporter.probe.chose(detailed, activation.at(delay.span()), null);
    stepUnlessBlock(delay.content());
    Object result = super.lastContent(delay, tails);
    if (result != TailCalls.LEFT) {
      report(delay.span(), Probe.Role.RESULT, result);
      detailed.latest = interrupted;
    }
    return result;
  }

  @Override
  Object lastStep(Term.Step step, boolean opened, TailPositions tails) {
    step(step.span());
    Object result = super.lastStep(step, opened, tails);
    if (result != TailCalls.LEFT) {
      step.targets().forEach(this::reportBound);
    }
    return result;
  }

  /** False for a name that the checker made up, and for a slot that is being filled. */
  public static boolean isWritten(Term term) {
    return !(term instanceof Term.Local local && local.variable().name().isEmpty())
        && !(term instanceof Term.Slot slot && slot.written());
  }

  public static boolean isComputed(Term term) {
    return term instanceof Term.Apply
        || term instanceof Term.Display
        || term instanceof Term.Constant
        || term instanceof Term.Slot
        || (term instanceof Term.Open open && open.operand() instanceof Term.Apply);
  }

  /** Pairs that need not be stored are still a value to report. */
  @Override
  Object data(Term.Apply apply) {
    Object data = super.data(apply);
    if (detailed != null && data instanceof ZippedRows pairs) {
      Object[] row = (Object[]) Rows.create(machine.budget(), Type.Kind.ANY, pairs.length());
      Arrays.setAll(row, pairs::at);
      report(apply.data().span(), Probe.Role.COMPUTED, row);
    }
    return data;
  }

  /** A function term takes the call that made it along, after its captures. */
  @Override
  Object[] captured(Routine function) {
    Object[] captured = super.captured(function);
    if (detailed != null && function.kind() == Routine.Kind.FUNCTION_TERM) {
      captured = Arrays.copyOf(captured, captured.length + 1);
      captured[captured.length - 1] = detailed;
    }
    return captured;
  }

  @Override
  void run(Term.Step step) {
    step(step.span());
    super.run(step);
    step.targets().forEach(this::reportBound);
  }

  private void stepUnlessBlock(Term term) {
    if (!(term instanceof Term.Block)) {
      step(term.span());
    }
  }

  private void step(Span span) {
    if (detailed != null) {
      detailed.latest = span;
      reporter.probe.step(detailed, activation.at(span));
    }
  }

  private void reportParameter(Variable parameter) {
    report(parameter.span(), Probe.Role.ARGUMENT, activation.slots[parameter.slot()]);
    reportBound(parameter);
  }

  private void reportBound(Variable variable) {
    if (detailed != null
        && !variable.name().isEmpty()
        && !variable.name().equals("_")
        && !variable.isStorage()) {
      PrintedValue value = PrintedValue.of(activation.slots[variable.slot()]);
      reporter.probe.bound(detailed, activation.at(variable.span()), value);
    }
  }

  private void report(Span span, Probe.Role role, Object value) {
    if (detailed != null) {
      reporter.probe.value(detailed, activation.at(span), role, PrintedValue.of(value));
    }
  }

  /** Adds every place in a routine that can be reported as a step. */
  public static void addSteps(Routine routine, List<Span> steps) {
    Deque<Term> waiting = new ArrayDeque<>();
    Routine.Body body = routine.body();
    if (body != null) {
      waiting.add(body.term());
      addUnlessBlock(body.term(), steps);
    }
    for (Term term = waiting.poll(); term != null; term = waiting.poll()) {
      waiting.addAll(term.parts());
      if (term instanceof Term.Block block) {
        block.steps().forEach(step -> steps.add(step.span()));
      } else if (term instanceof Term.Delay delay) {
        addUnlessBlock(delay.content(), steps);
      } else if (term instanceof Term.Closure closure
          && closure.function().kind() == Routine.Kind.FUNCTION_TERM) {
        waiting.add(Objects.requireNonNull(closure.function().body()).term());
      }
    }
  }

  /** A block's statements are steps already. */
  private static void addUnlessBlock(Term term, List<Span> steps) {
    if (!(term instanceof Term.Block)) {
      steps.add(term.span());
    }
  }
}
