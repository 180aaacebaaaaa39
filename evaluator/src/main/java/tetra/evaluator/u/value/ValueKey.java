package tetra.evaluator.u.value;

import org.jspecify.annotations.Nullable;

/** A value as the key of a hash table, compared by the language's own equality. */
public final class ValueKey {
  private final Context context;
  private final Object value;
  private final int hash;

  public ValueKey(Context context, Object value) {
    this.context = context;
    this.value = value;
    hash = hashOf(value, 1 << 12);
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
    return Long.hashCode(hash);
  }

  /** Whole numbers differ only in their high bits, which this spreads over all the others. */
  private static long mixed(long bits) {
    return (bits ^ bits >>> 32) * 0x9E3779B97F4A7C15L;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValueKey key && hash == key.hash && context.equal(value, key.value);
  }
}
