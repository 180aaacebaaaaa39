package tetra.evaluator.refal.compile;

import tetra.evaluator.refal.builtin.Arithmetic;
import tetra.evaluator.refal.builtin.ProgramEnd;
import tetra.evaluator.refal.interpret.CallSite;
import tetra.evaluator.refal.interpret.Callee;
import tetra.evaluator.refal.interpret.Machine;
import tetra.evaluator.refal.interpret.Piece;
import tetra.evaluator.refal.interpret.Plan;
import tetra.evaluator.refal.interpret.Routine;
import tetra.evaluator.refal.interpret.Rule;
import tetra.evaluator.refal.value.AbstractTerm;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Char;
import tetra.evaluator.refal.value.Equality;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;

/** What generated code calls. The methods are small, so that the JIT inlines them. */
public final class RuntimeSupport {
  /**
   * Tail calls nest like any others, which is fastest, until the depth has all these bits. A call
   * that loops takes two depths, so the lowest bit is not among them.
   */
  private static final int UNWINDING_DEPTHS = 0b11110;

  private RuntimeSupport() {}

  public static Terms spread(Object value) {
    return Terms.of(value);
  }

  public static Object get(Terms row, int index) {
    return row.get(index);
  }

  public static boolean isNumber(Object term, int expected) {
    return term instanceof Integer number && number == expected;
  }

  public static boolean isCharacter(Object term, int code) {
    return term instanceof Char character && character.code() == code;
  }

  public static boolean same(Machine machine, Object one, Object other) {
    return Equality.same(one, other, machine.budget);
  }

  public static boolean sameRange(
      Machine machine, Terms known, int start, int end, Terms row, int at) {
    return Equality.sameRange(known, start, end, row, at, machine.budget);
  }

  public static Object slice(Terms row, int start, int end) {
    return row.slice(start, end);
  }

  public static Object bracketRange(Terms row, int start, int end) {
    return row.bracketed(start, end);
  }

  public static Object bracketTerms(Object[] terms) {
    return Brackets.wrap(terms);
  }

  public static Object bracket(Object value) {
    return Brackets.around(value);
  }

  public static Object wrapped(Piece.Wrapper wrapper, Object brackets) {
    return wrapper.around((Brackets) brackets);
  }

  public static boolean hasTag(Object term, Callee tag) {
    return AbstractTerm.hasTag(term, tag);
  }

  public static Object wrap(Object[] terms) {
    return Sequence.wrap(terms);
  }

  public static Object join(Object left, Object right) {
    return Joins.join(left, right);
  }

  public static Object joinAll(Object[] values) {
    return Joins.all(values);
  }

  public static Object append(Terms row, int start, int end, Object term) {
    return Joins.append(row, start, end, term);
  }

  public static Object prepend(Object term, Terms row, int start, int end) {
    return Joins.prepend(term, row, start, end);
  }

  public static void countStep(Machine machine) {
    machine.steps++;
  }

  public static boolean needsAttention(Machine machine, int depth) {
    return depth >= machine.depthLimit;
  }

  public static void poll(Machine machine, int depth, Routine routine, Object argument) {
    machine.poll(depth, routine, argument);
  }

  public static boolean isSuperseded(Routine routine, int version) {
    return routine.runnableVersion != version;
  }

  public static boolean isCompiled(Routine routine) {
    return routine.isCompiled;
  }

  public static Object callCurrent(Machine machine, int depth, Routine routine, Object argument) {
    return routine.call(machine, depth, argument);
  }

  public static Object interpret(Machine machine, int depth, Routine routine, Object argument) {
    return routine.interpret(machine, depth, argument);
  }

  /** Notes a call's site, and gives its depth. */
  public static int descend(Machine machine, int depth, CallSite site) {
    machine.sites[depth + 1] = site;
    return depth + 1;
  }

  public static boolean mayNest(int depth) {
    return (depth & UNWINDING_DEPTHS) != UNWINDING_DEPTHS;
  }

  public static Object finish(Object result, Machine machine, int depth) {
    return machine.finish(result, depth + 1);
  }

  public static Object gather(Object gathered, Object value, Machine machine) {
    return machine.gather(gathered, value);
  }

  public static Object precede(Object result, Object before, Machine machine) {
    return machine.precede(before, result);
  }

  public static Object call(Machine machine, int depth, CallSite site, Object argument) {
    return machine.call(site, depth, argument);
  }

  public static Object lastCall(Machine machine, int depth, CallSite site, Object argument) {
    return mayNest(depth)
        ? site.callee().call(machine, descend(machine, depth, site), argument)
        : machine.postpone(site, site.callee(), argument);
  }

  public static Object mu(Machine machine, int depth, CallSite site, Object name, Object argument) {
    Callee callee = site.calleeNamed(name);
    if (callee == null) {
      return machine.call(site, depth, Joins.join(name, argument));
    }
    machine.steps++;
    return machine.call(site, callee, depth, argument);
  }

  public static Object lastMu(
      Machine machine, int depth, CallSite site, Object name, Object argument) {
    Callee callee = mayNest(depth) ? site.calleeNamed(name) : null;
    if (callee == null) {
      return lastCall(machine, depth, site, Joins.join(name, argument));
    }
    machine.steps++;
    return callee.call(machine, descend(machine, depth, site), argument);
  }

  public static Object indirect(
      Machine machine, int depth, CallSite site, Object function, Object argument) {
    return function instanceof Callee callee
        ? machine.call(site, callee, depth, argument)
        : machine.call(site, depth, Joins.join(function, argument));
  }

  public static Object lastIndirect(
      Machine machine, int depth, CallSite site, Object function, Object argument) {
    return function instanceof Callee callee && mayNest(depth)
        ? callee.call(machine, descend(machine, depth, site), argument)
        : lastCall(machine, depth, site, Joins.join(function, argument));
  }

  public static Object add(
      Machine machine, int depth, CallSite site, Object left, boolean bracketed, Object right) {
    return left instanceof Integer a && right instanceof Integer b
        ? counted(machine, wide(a) + wide(b))
        : general(machine, depth, site, left, bracketed, right);
  }

  public static Object sub(
      Machine machine, int depth, CallSite site, Object left, boolean bracketed, Object right) {
    return left instanceof Integer a && right instanceof Integer b
        ? counted(machine, wide(a) - wide(b))
        : general(machine, depth, site, left, bracketed, right);
  }

  public static Object mul(
      Machine machine, int depth, CallSite site, Object left, boolean bracketed, Object right) {
    return left instanceof Integer a && right instanceof Integer b && wide(a) * wide(b) >= 0
        ? counted(machine, wide(a) * wide(b))
        : general(machine, depth, site, left, bracketed, right);
  }

  public static Object div(
      Machine machine, int depth, CallSite site, Object left, boolean bracketed, Object right) {
    return left instanceof Integer a && right instanceof Integer b && b != 0
        ? counted(machine, wide(a) / wide(b))
        : general(machine, depth, site, left, bracketed, right);
  }

  public static Object mod(
      Machine machine, int depth, CallSite site, Object left, boolean bracketed, Object right) {
    return left instanceof Integer a && right instanceof Integer b && b != 0
        ? counted(machine, wide(a) % wide(b))
        : general(machine, depth, site, left, bracketed, right);
  }

  public static Object compare(
      Machine machine, int depth, CallSite site, Object left, boolean bracketed, Object right) {
    if (left instanceof Integer a && right instanceof Integer b) {
      machine.steps++;
      return Arithmetic.order(Integer.compareUnsigned(a, b));
    }
    return general(machine, depth, site, left, bracketed, right);
  }

  private static long wide(int macrodigit) {
    return Integer.toUnsignedLong(macrodigit);
  }

  private static Object counted(Machine machine, long result) {
    machine.steps++;
    return Arithmetic.valueOf(result);
  }

  private static Object general(
      Machine machine, int depth, CallSite site, Object left, boolean bracketed, Object right) {
    return machine.call(site, depth, Joins.join(bracketed ? Brackets.around(left) : left, right));
  }

  public static ProgramEnd impossible(
      Machine machine, int depth, Routine routine, Rule rules, Object argument) {
    return machine.impossible(depth, routine, rules, argument);
  }

  public static ProgramEnd deadEnd(
      Machine machine,
      int depth,
      Routine routine,
      Object argument,
      Plan.DeadEnd end,
      Object value) {
    return machine.deadEnd(depth, routine, argument, end, value);
  }
}
