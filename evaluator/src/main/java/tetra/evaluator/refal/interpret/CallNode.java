package tetra.evaluator.refal.interpret;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.refal.builtin.Arithmetic;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.Sequence;
import tetra.parser.refal.builtin.Builtin;

/** A call, as the interpreter runs it. */
abstract class CallNode extends Node {
  final CallSite site;

  CallNode(CallSite site) {
    this.site = site;
  }

  /** Makes it as the last call of a result, whose value may then be unfinished. */
  Object evaluateLast(Object before, Activation call) {
    return call.machine.precede(before, evaluate(call));
  }

  /** Ends a sentence whose result ends in a call. */
  static final class Last extends Step {
    private final @Nullable Node before;
    private final CallNode last;

    Last(@Nullable Node before, CallNode last) {
      this.before = before;
      this.last = last;
    }

    @Override
    Object run(Activation call) {
      call.machine.steps++;
      return last.evaluateLast(before == null ? Sequence.EMPTY : before.in(call), call);
    }
  }

  /** Builds the whole argument, and leaves the rest to the caller, which may be watched. */
  static final class Plain extends CallNode {
    private final Node argument;

    Plain(CallSite site, Node argument) {
      super(site);
      this.argument = argument;
    }

    @Override
    Object evaluate(Activation call) {
      return call.call(site, argument.in(call));
    }

    @Override
    Object evaluateLast(Object before, Activation call) {
      return call.lastCall(before, site, argument.in(call));
    }
  }

  /** Puts the parts of the argument straight into the registers of a user's function. */
  static final class ByParts extends CallNode {
    private final Routine callee;
    private final ArgumentFormat format;
    private final Node[] parts;

    /** Whether some part that must be one term is the result of a call. */
    private final boolean guesses;

    ByParts(CallSite site, Routine callee, Node[] parts, boolean guesses) {
      super(site);
      this.callee = callee;
      format = callee.format();
      this.parts = parts;
      this.guesses = guesses;
    }

    @Override
    Object evaluate(Activation call) {
      Object[] registers = registers(call);
      if (!isInterpreted(registers, call)) {
        return call.call(site, format.join(registers));
      }
      Machine machine = call.machine;
      int depth = call.depth + 1;
      machine.sites[depth] = site;
      return machine.finish(new Activation(machine, depth).run(callee, format, registers), depth);
    }

    @Override
    Object evaluateLast(Object before, Activation call) {
      Object[] registers = registers(call);
      return isInterpreted(registers, call)
          ? call.handOver(before, site, callee, registers)
          : call.lastCall(before, site, format.join(registers));
    }

    private Object[] registers(Activation call) {
      Object[] registers = new Object[Math.max(callee.registers, parts.length)];
      for (int i = 0; i < parts.length; i++) {
        registers[i] = parts[i].in(call);
      }
      return registers;
    }

    private boolean isInterpreted(Object[] registers, Activation call) {
      return (!guesses || format.hasTerms(registers)) && callee.interprets(format, call.depth);
    }
  }

  /** Does arithmetic on two macrodigits without building the argument. */
  static final class OnNumbers extends CallNode {
    private final Builtin operation;
    private final Node left;
    private final Node right;

    OnNumbers(CallSite site, Builtin operation, Node left, Node right) {
      super(site);
      this.operation = operation;
      this.left = left;
      this.right = right;
    }

    @Override
    Object evaluate(Activation call) {
      Object first = left.in(call);
      Object second = right.in(call);
      Object result =
          first instanceof Integer a && second instanceof Integer b
              ? Arithmetic.onMacrodigits(operation, a, b)
              : null;
      if (result == null) {
        return call.call(site, Joins.join(first, second));
      }
      call.machine.steps++;
      return result;
    }
  }

  /** Calls the function that a term is or names, without building an argument that has both. */
  static final class ByTerm extends CallNode {
    private final boolean isMu;
    private final Node function;
    private final Node argument;

    ByTerm(CallSite site, Node function, Node argument) {
      super(site);
      isMu = site.callee() instanceof BuiltinCallee;
      this.function = function;
      this.argument = argument;
    }

    @Override
    Object evaluate(Activation call) {
      Object term = function.in(call);
      Object value = argument.in(call);
      Callee callee = calleeOf(term, call);
      return callee == null
          ? call.call(site, Joins.join(term, value))
          : call.machine.call(site, callee, call.depth, value);
    }

    @Override
    Object evaluateLast(Object before, Activation call) {
      Object term = function.in(call);
      Object value = argument.in(call);
      Callee callee = calleeOf(term, call);
      return callee == null
          ? call.lastCall(before, site, Joins.join(term, value))
          : call.lastCallOf(callee, before, site, value);
    }

    /** Counts the step of {@code Mu}, unless it gives null and leaves all to that. */
    private @Nullable Callee calleeOf(Object term, Activation call) {
      if (!isMu) {
        return term instanceof Callee callee ? callee : null;
      }
      Callee callee = site.calleeNamed(term);
      if (callee != null) {
        call.machine.steps++;
      }
      return callee;
    }
  }
}
