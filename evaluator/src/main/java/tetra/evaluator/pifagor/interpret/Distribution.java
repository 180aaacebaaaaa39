package tetra.evaluator.pifagor.interpret;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.parallel.ForkCutoff;
import tetra.evaluator.pifagor.builtin.Comparisons;
import tetra.evaluator.pifagor.builtin.Lists;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.DataLists;
import tetra.evaluator.pifagor.value.IntList;
import tetra.evaluator.pifagor.value.ListBuilder;
import tetra.evaluator.pifagor.value.PairList;
import tetra.evaluator.pifagor.value.ParallelList;
import tetra.evaluator.pifagor.value.RangeList;
import tetra.evaluator.pifagor.value.Signal;
import tetra.parser.pifagor.builtin.Builtin;

/** Applications to many arguments or of many functions, on several threads where that pays. */
final class Distribution {
  /** More pieces than threads, because pieces differ in size. */
  private static final int PIECES_PER_THREAD = 16;

  /** From this length on, even predefined functions are work enough to share. */
  private static final int LONG_LIST = 100_000;

  private static final int MAX_COMPARISONS = 6;

  private final Object argument;
  private final Object function;
  private final DataList elements;
  private final Over over;
  private final CallSite site;
  private final int depth;

  private enum Over {
    ARGUMENTS,
    FUNCTIONS,
    /** The exception of rule 3: every level of the functions goes before the arguments. */
    NESTED_FUNCTIONS
  }

  private Distribution(
      Object argument, Object function, DataList elements, Over over, CallSite site, int depth) {
    this.argument = argument;
    this.function = function;
    this.elements = elements;
    this.over = over;
    this.site = site;
    this.depth = depth;
  }

  static Object toDataList(
      Machine machine, int depth, Object x, DataList functions, CallSite site) {
    Budget budget = machine.budget();
    if (functions.size == 0) {
      return Application.handled(machine, depth, x, DataLists.of(budget, x), site);
    }
    DataList part = selectedPart(machine, x, functions, site);
    if (part != null) {
      return part;
    }
    DataList truths = compared(machine, x, functions);
    if (truths != null) {
      return truths;
    }
    Object results =
        Application.apply(machine, depth, x, ParallelList.of(functions), site.intoDataList());
    return DataLists.of(budget, results);
  }

  /** What a range of selectors takes from a list, or null if each function has to be applied. */
  private static @Nullable DataList selectedPart(
      Machine machine, Object x, DataList functions, CallSite site) {
    return functions instanceof RangeList range
            && range.step == 1
            && site.handler() == null
            && machine.metering == null
        ? Lists.between(x, range.first, range.first + range.size - 1)
        : null;
  }

  /** What comparisons say of two integers, as in most choices; otherwise null. */
  private static @Nullable DataList compared(Machine machine, Object x, DataList functions) {
    if (!(x instanceof IntList pair && pair.size == 2)
        || functions.size > MAX_COMPARISONS
        || machine.metering != null) {
      return null;
    }
    Object[] truths = new Object[functions.size];
    for (int i = 0; i < truths.length; i++) {
      if (!(functions.get(i) instanceof Builtin operator && Comparisons.isOperator(operator))) {
        return null;
      }
      truths[i] = Comparisons.onFloats(operator, pair.intAt(0), pair.intAt(1));
    }
    return DataLists.of(machine.budget(), truths);
  }

  static Object overArguments(
      Machine machine, int depth, ParallelList arguments, Object f, CallSite site) {
    if (f instanceof ParallelList functions && arguments.isNested() && functions.isNested()) {
      return new Distribution(arguments, f, functions.elements, Over.NESTED_FUNCTIONS, site, depth)
          .run(machine);
    }
    if (f == Signal.PLAIN && site.handler() == null) {
      return openEach(machine, depth, arguments);
    }
    return new Distribution(arguments, f, arguments.elements, Over.ARGUMENTS, site, depth)
        .run(machine);
  }

  static Object overFunctions(
      Machine machine, int depth, Object x, ParallelList functions, CallSite site) {
    DataList part = selectedPart(machine, x, functions.elements, site);
    if (part != null) {
      return ParallelList.of(part);
    }
    DataList truths = compared(machine, x, functions.elements);
    if (truths != null) {
      return ParallelList.of(truths);
    }
    return new Distribution(x, functions, functions.elements, Over.FUNCTIONS, site, depth)
        .run(machine);
  }

  /** {@code list:.}. */
  static Object openEach(Machine machine, int depth, ParallelList list) {
    DataList elements = list.elements;
    boolean plainlyOpen = elements.holdsInts() || elements instanceof PairList;
    // A profile must still learn when each element is ready.
    if (plainlyOpen || (machine.metering == null && !list.mayHoldDelays())) {
      return list;
    }
    return new Distribution(list, Signal.PLAIN, elements, Over.ARGUMENTS, machine.opening, depth)
        .run(machine);
  }

  private Object run(Machine machine) {
    if (machine.metering != null) {
      return machine.metering.sideBySide(
          machine, depth, elements, site.spliced(), element -> applyAt(machine, element));
    }
    ForkCutoff gate = site.gate();
    if (depth >= gate.below || !isWorthSharing() || !machine.enter(gate, depth)) {
      return piece(machine, 0, elements.size, builderFor(machine, elements.size), elements.size)
          .toParallelList();
    }
    long enteredAt = System.nanoTime();
    try {
      int count = (int) Math.min(elements.size, (long) machine.threads() * PIECES_PER_THREAD);
      long size = elements.size;
      // The pieces that this thread makes before any other need not be copied.
      ListBuilder results = builderFor(machine, elements.size);
      int[] direct = {0};
      Object[] pieces =
          machine.forkJoin(
              gate,
              count,
              (strand, i) -> {
                int from = (int) (size * i / count);
                int to = (int) (size * (i + 1) / count);
                if (strand != machine || i != direct[0]) {
                  Machine other = (Machine) strand;
                  return piece(other, from, to, builderFor(other, to - from), to);
                }
                direct[0]++;
                return piece(machine, from, to, results, elements.size);
              });
      long rest = 0;
      for (int i = direct[0]; i < count; i++) {
        rest += ((ListBuilder) pieces[i]).size();
      }
      results.expectMore(Budget.length(rest));
      for (int i = direct[0]; i < count; i++) {
        results.addAll((ListBuilder) pieces[i]);
      }
      return results.toParallelList();
    } finally {
      machine.leave(gate, depth, enteredAt);
    }
  }

  private boolean isWorthSharing() {
    return elements.size >= LONG_LIST
        || elements.get(0) instanceof Delay
        || Nodes.callsUserCode(function);
  }

  private ListBuilder builderFor(Machine machine, int count) {
    return new ListBuilder(machine.budget(), count, site.spliced());
  }

  /** Adds to a builder that is likely to get the results of all the elements before {@code end}. */
  private ListBuilder piece(Machine machine, int from, int to, ListBuilder results, int end) {
    int next = from;
    if (function instanceof Closure closure && closure.unit.isUntried() && from < to) {
      // One interpreted call shows the compiler the shapes of the arguments, further in as well.
      results.expectMore(1);
      results.add(applyAt(machine, elements.get(next++)));
      results.expectMore(Math.min(end - next, ListBuilder.MAX_UNSEEN));
    }
    if (over == Over.ARGUMENTS
        && site.handler() == null
        && new BulkCalls(machine, depth, site, results, end)
            .applyToEach(elements, next, to, function)) {
      return results;
    }
    for (int i = next; i < to; i++) {
      machine.poll(depth);
      results.add(applyAt(machine, elements.get(i)));
    }
    return results;
  }

  private Object applyAt(Machine machine, Object element) {
    if (over == Over.ARGUMENTS) {
      return Application.apply(machine, depth, element, function, site);
    }
    if (over == Over.NESTED_FUNCTIONS
        && Calls.open(element, machine, depth) instanceof ParallelList inner) {
      return new Distribution(argument, inner, inner.elements, over, site, depth).run(machine);
    }
    return Application.apply(machine, depth, argument, element, site);
  }
}
