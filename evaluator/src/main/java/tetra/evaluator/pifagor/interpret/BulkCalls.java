package tetra.evaluator.pifagor.interpret;

import org.jspecify.annotations.Nullable;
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

  /** The results are likely to get those of all the arguments before this index. */
  private final int end;

  BulkCalls(Machine machine, int depth, CallSite site, ListBuilder results, int end) {
    this.end = end;
    this.machine = machine;
    this.depth = depth;
    this.site = site;
    this.results = results;
  }

  /** Gives false, having done nothing, if the arguments or the function are of another kind. */
  boolean applyToEach(DataList arguments, int from, int to, Object function) {
    boolean onPairs = !arguments.holdsInts();
    DataList firsts = arguments instanceof PairList pairs ? pairs.lefts : arguments;
    DataList seconds = arguments instanceof PairList pairs ? pairs.rights : arguments;
    if (!firsts.holdsInts() || !seconds.holdsInts()) {
      return false;
    }
    CompiledCode code = null;
    if (function instanceof Closure closure) {
      code = onPairs ? closure.unit.pairCodeFor(to - from) : closure.codeFor(to - from);
    }
    boolean isOperator =
        function == Builtin.PLUS || function == Builtin.MINUS || function == Builtin.TIMES;
    if (code == null && !(onPairs && isOperator)) {
      return false;
    }
    // A call may start bulk calls of its own, which must then find no blocks to share.
    int[][] blocks = machine.spareBlocks;
    int length = Math.min(BLOCK, to - from);
    if (blocks == null || blocks[0].length < length) {
      blocks = new int[][] {new int[length], new int[length], new int[length]};
    }
    machine.spareBlocks = null;
    int[] lefts = blocks[0];
    int[] rights = blocks[1];
    int[] made = blocks[2];
    for (int start = from, count; start < to; start += count) {
      machine.poll(depth);
      count = Math.min(BLOCK, to - start);
      firsts.copyInts(start, lefts, 0, count);
      if (onPairs) {
        seconds.copyInts(start, rights, 0, count);
      }
      int kept =
          code == null
              ? compute(lefts, rights, count, (Builtin) function, made)
              : code.mapInts(
                  machine, depth + 1, ((Closure) function).captured, lefts, rights, count, made);
      if (kept == count || (kept >= 0 && site.spliced())) {
        results.expectMore(likelyResults(end - start, count, kept));
        results.addInts(made, kept);
      } else if (code == null) {
        applyOneByOne(lefts, rights, count, function);
      } else if (onPairs) {
        callOnPairs(lefts, rights, count, code, ((Closure) function).captured);
      } else {
        callOnInts(lefts, count, code, ((Closure) function).captured);
      }
    }
    machine.spareBlocks = blocks;
    return true;
  }

  /** A filter is likely to keep the same share of the rest, but a guess may not cost much. */
  private int likelyResults(int ahead, int count, int kept) {
    long likely = kept + (long) (ahead - count) * kept * 9 / (8L * count);
    long size = results.size();
    long bounded = Math.min(likely, Math.max(ListBuilder.MAX_UNSEEN, 2 * size));
    return (int) Math.min(ahead, Math.max(bounded, size / 2));
  }

  private void callOnInts(int[] arguments, int count, CompiledCode code, Object[] captured) {
    for (int i = 0; i < count; i++) {
      collect(code.call(machine, depth + 1, captured, null, arguments[i]));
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

  /** Gives the count, or -1 on an overflow. */
  private static int compute(int[] lefts, int[] rights, int count, Builtin operator, int[] made) {
    try {
      if (operator == Builtin.TIMES) {
        for (int i = 0; i < count; i++) {
          made[i] = Math.multiplyExact(lefts[i], rights[i]);
        }
      } else if (operator == Builtin.PLUS) {
        for (int i = 0; i < count; i++) {
          made[i] = Math.addExact(lefts[i], rights[i]);
        }
      } else {
        for (int i = 0; i < count; i++) {
          made[i] = Math.subtractExact(lefts[i], rights[i]);
        }
      }
      return count;
    } catch (ArithmeticException overflow) {
      return -1;
    }
  }

  private void applyOneByOne(int[] lefts, int[] rights, int count, Object operator) {
    for (int i = 0; i < count; i++) {
      results.add(
          Application.apply(machine, depth, IntList.of(lefts[i], rights[i]), operator, site));
    }
  }
}
