package tetra.evaluator.refal.interpret;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.refal.builtin.ProgramEnd;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;

/** One interpreted call and its registers. A last call takes it over, and so needs no stack. */
class Activation {
  private static final Object[] NO_OBJECTS = {};
  private static final int[] NO_NUMBERS = {};

  /** In place of a result, it says that a last call has taken over. */
  private static final Object TAKEN_OVER = new Object();

  /** One huge sentence is not to make every call of its function slow. */
  private static final int MAX_REGISTERS_AT_START = 32;

  /** The register of a place that is counted from the end of its row. */
  static final int ROW_END = -1;

  final Machine machine;
  int depth;

  /** The parts of the argument, and then terms, rows and other values. */
  Object[] objects = NO_OBJECTS;

  /** Places in rows. */
  int[] numbers = NO_NUMBERS;

  private final int firstDepth;
  private ArgumentFormat format = ArgumentFormat.WHOLE;

  /** Null outside any function. */
  private @Nullable Routine routine;

  /** What stands before the last calls that have taken over. */
  private Object gathered = Sequence.EMPTY;

  Activation(Machine machine, int depth) {
    this.machine = machine;
    this.depth = depth;
    firstDepth = depth;
  }

  /** That of a sentence that is about to be tried. */
  SentenceCode codeOf(Rule rule) {
    return rule.code(format);
  }

  void reported(Piece.Reported piece, Object value) {}

  /** A pattern has matched. The nodes give the values of the variables. */
  void matched(Plan plan, MatchOperation.Matched state, List<Node> values) {}

  /** A sentence's conditions hold too, so there is no way back. */
  void chosen(Plan plan, MatchOperation.Chosen state, Object input) {}

  /** Makes a call whose argument is ready. */
  Object call(CallSite site, Object argument) {
    return machine.call(site, depth, argument);
  }

  /** Makes the last call of a result, or leaves it to the caller. */
  Object lastCall(Object before, CallSite site, Object argument) {
    return lastCallOf(site.callee(), before, site, argument);
  }

  /** The same, for the site's callee or one that it has chosen. */
  final Object lastCallOf(Callee callee, Object before, CallSite site, Object argument) {
    if (callee instanceof Routine next && next.interprets(next.format(), depth)) {
      Object[] registers = next.format().split(argument, next.registers);
      if (registers != null) {
        return handOver(before, site, next, registers);
      }
    }
    return machine.precede(before, machine.postpone(site, callee, argument));
  }

  /** Has a last call, whose argument is in its registers, go on in place of this one. */
  final Object handOver(Object before, CallSite site, Routine callee, Object[] registers) {
    if (before != Sequence.EMPTY) {
      gathered = machine.gather(gathered, before);
    }
    depth = firstDepth + 1;
    machine.sites[depth] = site;
    routine = callee;
    format = callee.format();
    objects = registers;
    return TAKEN_OVER;
  }

  /** Gives the result, or {@link Machine#UNFINISHED}. The registers start with the argument. */
  final Object run(Routine called, ArgumentFormat parts, Object[] registers) {
    routine = called;
    format = parts;
    objects = registers;
    Object result;
    do {
      result = trySentences(routine);
    } while (result == TAKEN_OVER);
    return gathered == Sequence.EMPTY ? result : machine.precede(gathered, result);
  }

  /** The value of an expression that stands outside any function. */
  final Object value(List<Piece> expression, boolean watched) {
    return new NodeBuilder(watched).of(expression).evaluate(this);
  }

  private Object trySentences(Routine called) {
    poll();
    Rule rules = called.rules();
    RuleIndex index = called.index();
    RuleIndex.Candidates candidates = index == null ? null : index.candidatesFor(argument());
    for (Rule rule = candidates == null ? rules : candidates.next();
        rule != null;
        rule = candidates == null ? rule.next() : candidates.next()) {
      SentenceCode code = codeOf(rule);
      if (code.objects > objects.length || code.numbers > numbers.length) {
        addRegisters(called, code);
      }
      if (Pattern.matchRegisters(code.patterns, this)) {
        Object result = code.rest.run(this);
        if (result != null) {
          return result;
        }
      }
    }
    throw machine.impossible(depth, called, rules, argument());
  }

  private void addRegisters(Routine called, SentenceCode needs) {
    if (needs.objects > objects.length) {
      objects = Arrays.copyOf(objects, needs.objects);
      called.registers = Math.min(needs.objects, MAX_REGISTERS_AT_START);
    }
    if (needs.numbers > numbers.length) {
      numbers = new int[needs.numbers];
    }
  }

  private Object argument() {
    return format.join(objects);
  }

  final Terms row(int register) {
    return (Terms) objects[register];
  }

  /** The place in a row from which a position with this register is counted. */
  final int base(int register, Terms row) {
    return register == 0 ? 0 : register == ROW_END ? row.size : numbers[register];
  }

  /** A long search brings compiling nearer too, and must mind the budget. */
  final void countAsCall() {
    Objects.requireNonNull(routine).countAsCall();
    poll();
  }

  final void poll() {
    if (depth >= machine.depthLimit) {
      machine.poll(depth, Objects.requireNonNull(routine), argument());
    }
  }

  /** The value in a register fits no sentence of a block, or does not fit an assignment. */
  final ProgramEnd deadEnd(Plan.DeadEnd end, int register) {
    return machine.deadEnd(
        depth, Objects.requireNonNull(routine), argument(), end, objects[register]);
  }
}
