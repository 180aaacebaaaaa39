package tetra.evaluator.u.value;

import tetra.evaluator.limit.Budget;

/**
 * Numbers the values that differ by the language's own equality, from 0 in the order of arrival. It
 * is a hash table in plain arrays, because an object for each entry would keep the collector busy.
 */
public final class DistinctValues {
  private static final int EFFORT = 1 << 12;

  private final Context context;
  private final SeqBuilder values;

  /** A value's hash in the upper half and its number plus 1 in the lower; 0 where there is none. */
  private long[] slots = new long[32];

  public DistinctValues(Context context) {
    this.context = context;
    values = new SeqBuilder(context.budget);
  }

  public int size() {
    return values.size();
  }

  /** The number of its equal, or -1. */
  public int find(Object value) {
    return (int) slots[slotOf(value, hashOf(value, EFFORT))] - 1;
  }

  /** The number of its equal, or else the next number, which it takes. */
  public int add(Object value) {
    if (size() >= slots.length / 2) {
      grow();
    }
    int hash = hashOf(value, EFFORT);
    int slot = slotOf(value, hash);
    if (slots[slot] == 0) {
      values.add(value);
      slots[slot] = (long) hash << 32 | size();
    }
    return (int) slots[slot] - 1;
  }

  private int slotOf(Object value, int hash) {
    context.budget.check();
    int slot = hash & (slots.length - 1);
    while (slots[slot] != 0
        && !((int) (slots[slot] >> 32) == hash
            && context.equal(values.get((int) slots[slot] - 1), value))) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] old = slots;
    context.budget.reserve(16L * old.length);
    slots = new long[Budget.length(2L * old.length)];
    for (long entry : old) {
      int slot = (int) (entry >> 32) & (slots.length - 1);
      while (entry != 0 && slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] |= entry;
    }
  }

  /**
   * Looks at about {@code effort} values, since a small program can share one part billions of
   * times. Nested parts divide the effort between them.
   */
  private static int hashOf(Object value, int effort) {
    if (!(value instanceof Seq seq)) {
      return Numbers.isNumeric(value)
          ? Long.hashCode(mixed(Double.doubleToLongBits(Numbers.real(value) + 0.0)))
          : System.identityHashCode(value);
    }
    int count = Math.min(seq.size, effort);
    long hash = seq.size;
    for (int i = 0; i < count; i++) {
      hash =
          mixed(hash) + (seq.isString ? seq.codeAt(i) : hashOf(seq.get(i), effort / (count + 1)));
    }
    return Long.hashCode(mixed(hash));
  }

  /** Whole numbers differ only in their high bits, which this spreads over all the others. */
  private static long mixed(long bits) {
    return (bits ^ bits >>> 32) * 0x9E3779B97F4A7C15L;
  }
}
