package tetra.evaluator.u.value;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds values in sequences, by the language's own equality. A sequence that is searched again and
 * again gets a hash table, which also serves its parts and what grows from it in the same array.
 */
public final class SearchIndex {
  private static final int MAX_TABLES = 8;

  /** Putting an element into a table takes about as long as so many comparisons. */
  private static final int COMPARISONS_AN_ENTRY = 16;

  private final Context context;
  private final boolean byKey;

  /** The one that was used last comes first. */
  private final List<Table> tables = new ArrayList<>();

  /** With {@code byKey}, the elements are pairs, and the first of each pair is compared. */
  SearchIndex(Context context, boolean byKey) {
    this.context = context;
    this.byKey = byKey;
  }

  public static boolean isPair(Object element) {
    return element instanceof Seq pair && !pair.isString && pair.size == 2;
  }

  /**
   * The first position of the value, or else the length. A search by key also ends at an element
   * that is no pair.
   */
  public int find(Seq seq, Object value) {
    int near = seq.size <= Seq.SHORT ? seq.size : COMPARISONS_AN_ENTRY;
    int position = scan(seq, value, 0, near);
    if (position < near || near == seq.size) {
      return position;
    }
    Table table = tableOf(seq);
    position = table.find(seq, value);
    if (position < 0) {
      position = scan(seq, value, near, seq.size);
      table.comparisons += position;
    }
    return position;
  }

  private int scan(Seq seq, Object value, int from, int to) {
    for (int i = from; i < to; i++) {
      Object key = keyOf(seq.get(i));
      if (key == null || context.equal(key, value)) {
        return i;
      }
    }
    return to;
  }

  private @Nullable Object keyOf(Object element) {
    if (!byKey) {
      return element;
    }
    return isPair(element) ? ((Seq) element).get(0) : null;
  }

  private Table tableOf(Seq seq) {
    tables.removeIf(table -> table.storage.refersTo(null));
    int at = 0;
    while (at < tables.size() && !tables.get(at).touches(seq)) {
      at++;
    }
    tables.add(0, at < tables.size() ? tables.remove(at) : new Table(seq));
    if (tables.size() > MAX_TABLES) {
      tables.remove(MAX_TABLES);
    }
    return tables.get(0);
  }

  /** The first place of each value in a stretch of one storage. */
  private final class Table {
    final WeakReference<Object> storage;

    /** Those that searches have made, less what the entries have cost. */
    long comparisons;

    private final DistinctValues values = new DistinctValues(context);
    private int[] firstPlaces = {};
    private int start;
    private int end;

    Table(Seq seq) {
      storage = new WeakReference<>(seq.storage());
      start = seq.offset();
      end = start;
    }

    boolean touches(Seq seq) {
      return storage.refersTo(seq.storage())
          && seq.offset() <= end
          && start <= seq.offset() + seq.size;
    }

    /** Negative if the table cannot tell. */
    int find(Seq seq, Object value) {
      if (!cover(seq)) {
        return -1;
      }
      int number = values.find(value);
      return number < 0 ? seq.size : Math.min(firstPlaces[number] - seq.offset(), seq.size);
    }

    /** Takes in the elements that are missing, if searches have paid for that. */
    private boolean cover(Seq seq) {
      int from = seq.offset();
      int to = from + seq.size;
      long missing = (long) Math.max(0, start - from) + Math.max(0, to - end);
      if (missing * COMPARISONS_AN_ENTRY > comparisons) {
        return false;
      }
      comparisons -= missing * COMPARISONS_AN_ENTRY;
      while (end < to && add(seq, end)) {
        end++;
      }
      while (start > from && add(seq, start - 1)) {
        start--;
      }
      return start <= from && to <= end;
    }

    private boolean add(Seq seq, int place) {
      Object key = keyOf(seq.get(place - seq.offset()));
      if (key == null) {
        return false;
      }
      int known = values.size();
      int number = values.add(key);
      if (number == firstPlaces.length) {
        firstPlaces = Arrays.copyOf(firstPlaces, 2 * number + 1);
      }
      firstPlaces[number] = number == known ? place : Math.min(firstPlaces[number], place);
      return true;
    }
  }
}
