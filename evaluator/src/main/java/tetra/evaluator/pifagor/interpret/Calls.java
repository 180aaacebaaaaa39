package tetra.evaluator.pifagor.interpret;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.value.ParallelList;
import tetra.evaluator.pifagor.value.Signal;
import tetra.evaluator.pifagor.value.SpecialValue;
import tetra.evaluator.result.Stop;

/** Runs closures and opens delays, compiled or not, with tail calls in constant space. */
public final class Calls {
  /** A result that says: make the call left in the machine's registers, in my place. */
  public static final SpecialValue TAIL = new SpecialValue() {};

  private Calls() {}

  public static Object call(Machine machine, int depth, Closure closure, Object argument) {
    try {
      return machine.boxed(finish(enter(machine, depth, closure, argument), machine, depth));
    } catch (StackOverflowError e) {
      throw closure.unit.layout.blame(machine.tooDeep());
    }
  }

  /** Makes the tail call that a result asks for, if it does. */
  public static @Nullable Object finish(@Nullable Object result, Machine machine, int depth) {
    return result == TAIL ? bounce(machine, depth) : result;
  }

  /** Asks for a call of a closure, or the opening of a delay. */
  public static Object tailCall(Machine machine, Object target, Object argument, boolean opens) {
    machine.tailTarget = target;
    machine.tailArgument = argument;
    machine.tailOpens = opens;
    return TAIL;
  }

  /** {@code result:.} in tail position. */
  public static Object openInTail(Object result, Machine machine, int depth) {
    if (result == TAIL) {
      machine.tailOpens = true;
      return TAIL;
    }
    if (result instanceof Delay) {
      return tailCall(machine, result, Signal.PLAIN, true);
    }
    return openAll(result, machine, depth);
  }

  /** {@code value:.}, which also opens the elements of a parallel list. */
  public static Object openAll(Object value, Machine machine, int depth) {
    Object opened = open(value, machine, depth);
    return opened instanceof ParallelList list
        ? Distribution.openEach(machine, depth, list)
        : opened;
  }

  /** Opens a delayed list, however deeply wrapped. */
  static Object open(Object value, Machine machine, int depth) {
    Object opened = value;
    while (opened instanceof Delay delay) {
      machine.poll(depth);
      Closure body = delay.pending();
      opened = body == null ? delay.value() : delay.settle(compute(machine, depth, body));
    }
    return opened;
  }

  /**
   * A delay runs at its opener's depth. But one that another delay opens with no call between them
   * counts as a call, or a recursion through delays alone would never be seen to go deep.
   */
  private static Object compute(Machine machine, int depth, Closure body) {
    int outer = machine.delayDepth;
    machine.delayDepth = outer == depth ? depth + 1 : depth;
    Object result = call(machine, machine.delayDepth, body, Signal.PLAIN);
    machine.delayDepth = outer;
    return result;
  }

  private static @Nullable Object bounce(Machine machine, int depth) {
    boolean opens = false;
    Delay first = null;
    Object result = TAIL;
    while (result == TAIL) {
      Object target = machine.tailTarget;
      Object argument = machine.tailArgument;
      opens |= machine.tailOpens;
      machine.tailTarget = Signal.PLAIN;
      machine.tailArgument = Signal.PLAIN;
      if (target instanceof Delay delay) {
        machine.poll(depth);
        Closure body = delay.pending();
        if (body != null) {
          first = first == null ? delay : first;
          delay.follow(first);
        }
        result = body == null ? delay.value() : enter(machine, depth, body, argument);
      } else {
        result = enter(machine, depth, (Closure) target, argument);
      }
      if (opens && result instanceof SpecialValue) {
        result = openInTail(result, machine, depth);
      }
    }
    return first == null
        ? result
        : machine.unboxed(openAll(first.settle(machine.boxed(result)), machine, depth));
  }

  private static @Nullable Object enter(
      Machine machine, int depth, Closure closure, Object argument) {
    return argument instanceof Integer number
        ? enter(machine, depth, closure, null, number)
        : enter(machine, depth, closure, argument, 0);
  }

  /** Starts a call. The argument and the result travel as {@link CompiledCode} describes. */
  public static @Nullable Object enter(
      Machine machine, int depth, Closure closure, @Nullable Object argument, int number) {
    CompiledCode code =
        closure.partOf == null || closure.unit.title != null ? closure.codeFor(1) : null;
    return code == null
        ? interpret(machine, depth, closure, argument == null ? (Object) number : argument)
        : code.call(machine, depth, closure.captured, argument, number);
  }

  /** Polls, and names the function if the evaluation has to stop. */
  public static void poll(Machine machine, int depth, CodeUnit unit) {
    try {
      machine.poll(depth);
    } catch (Stop stop) {
      throw unit.layout.blame(stop);
    }
  }

  /** Makes a call for typed code, which may yet be abandoned and so must have no effect. */
  public static Object interpretWithoutEffects(
      Machine machine, int depth, Closure closure, Object argument) {
    boolean wasGuessing = machine.isGuessing;
    int delayDepth = machine.delayDepth;
    machine.isGuessing = true;
    try {
      return machine.boxed(finish(interpret(machine, depth, closure, argument), machine, depth));
    } finally {
      machine.isGuessing = wasGuessing;
      machine.delayDepth = delayDepth;
    }
  }

  /** The slow path. Compiled code falls back here to fork, to report to a probe, or to stop. */
  public static @Nullable Object interpret(
      Machine machine, int depth, Closure closure, Object argument) {
    CodeUnit unit = closure.unit;
    poll(machine, depth, unit);
    unit.observe(closure, argument);
    if (machine.watching != null) {
      return machine.unboxed(machine.watching.run(machine, depth, closure, argument));
    }
    if (!machine.enter(unit.gate, depth)) {
      return machine.unboxed(
          Interpreter.run(machine, depth, closure, unit.body(), argument, null, false));
    }
    long enteredAt = System.nanoTime();
    try {
      return machine.unboxed(
          Interpreter.run(machine, depth, closure, unit.body(), argument, null, true));
    } finally {
      machine.leave(unit.gate, depth, enteredAt);
    }
  }
}
