package tetra.evaluator.pifagor.interpret;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.builtin.Arithmetic;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.IntList;
import tetra.evaluator.pifagor.value.ListBuilder;
import tetra.evaluator.pifagor.value.PairList;
import tetra.parser.pifagor.builtin.Builtin;

/** Applies one function to many integers, or pairs of them, with no box and no pair built. */
final class BulkCalls {
  /** Small enough to stay in the processor's cache. */
  private static final int BLOCK = 1024;

  private final Machine machine;
  private final int depth;
  private final CallSite site;
  private final ListBuilder results;

  BulkCalls(Machine machine, int depth, CallSite site, ListBuilder results) {
    this.machine = machine;
    this.depth = depth;
    this.site = site;
    this.results = results;
  }

  /** Gives false, having done nothing, if the arguments or the function are of another kind. */
  boolean applyToEach(DataList arguments, int from, int to, Object function) {
    if (arguments.holdsInts() && function instanceof Closure closure) {
      CompiledCode code = closure.codeFor(to - from);
      if (code != null) {
        callOnInts(arguments, from, to, code, closure.captured);
      }
      return code != null;
    }
    if (!(arguments instanceof PairList pairs
        && pairs.lefts.holdsInts()
        && pairs.rights.holdsInts())) {
      return false;
    }
    CompiledCode code =
        function instanceof Closure closure ? closure.unit.pairCodeFor(to - from) : null;
    if (code == null
        && function != Builtin.PLUS
        && function != Builtin.MINUS
        && function != Builtin.TIMES) {
      return false;
    }
    int[] lefts = new int[Math.min(BLOCK, to - from)];
    int[] rights = new int[lefts.length];
    for (int start = from, count; start < to; start += count) {
      machine.poll(depth);
      count = Math.min(BLOCK, to - start);
      pairs.lefts.copyInts(start, lefts, 0, count);
      pairs.rights.copyInts(start, rights, 0, count);
      if (code != null) {
        callOnPairs(lefts, rights, count, code, ((Closure) function).captured);
      } else {
        compute(lefts, rights, count, (Builtin) function);
      }
    }
    return true;
  }

  private void callOnInts(
      DataList arguments, int from, int to, CompiledCode code, Object[] captured) {
    int[] block = new int[Math.min(BLOCK, to - from)];
    for (int start = from, count; start < to; start += count) {
      count = Math.min(BLOCK, to - start);
      arguments.copyInts(start, block, 0, count);
      for (int i = 0; i < count; i++) {
        collect(code.call(machine, depth + 1, captured, null, block[i]));
      }
    }
  }

  private void callOnPairs(
      int[] lefts, int[] rights, int count, CompiledCode code, Object[] captured) {
    for (int i = 0; i < count; i++) {
      collect(code.callOnPair(machine, depth + 1, captured, null, lefts[i], null, rights[i]));
    }
  }

  private void collect(@Nullable Object returned) {
    Object result = Calls.finish(returned, machine, depth + 1);
    if (result == null) {
      results.addInt(machine.number);
    } else {
      results.add(result);
    }
  }

  private void compute(int[] lefts, int[] rights, int count, Builtin operator) {
    for (int i = 0; i < count; i++) {
      long exact = Arithmetic.exact(operator, lefts[i], rights[i]);
      if (exact == (int) exact) {
        results.addInt((int) exact);
      } else {
        results.add(
            Application.apply(machine, depth, IntList.of(lefts[i], rights[i]), operator, site));
      }
    }
  }
}
