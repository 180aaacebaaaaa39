package tetra.evaluator.pifagor.value;

import java.util.ArrayDeque;
import java.util.Deque;
import tetra.evaluator.limit.Budget;

/** Makes data lists from what stands between round brackets. */
public final class DataLists {
  public static final DataList EMPTY = IntList.of();

  /** Below this, copying a list is cheaper than sharing it. */
  private static final int WORTH_SHARING = 24;

  /** A list up to this length is copied or searched whenever that is handy. */
  static final int SHORT = 64;

  /** Lists of like lengths are copied up to this total, because an array is the fastest to read. */
  static final int WORTH_A_ROPE = 1024;

  private DataLists() {}

  /** Of two values that are neither signals nor parallel lists. */
  public static DataList pair(Object first, Object second) {
    if (first instanceof Integer a && second instanceof Integer b) {
      return IntList.of(a, b);
    }
    int faults = (first instanceof ErrorValue ? 1 : 0) + (second instanceof ErrorValue ? 1 : 0);
    return new ValueList(new Object[] {first, second}, 0, 2, faults, null);
  }

  public static DataList string(String text) {
    Object[] characters = new Object[text.codePointCount(0, text.length())];
    for (int i = 0, at = 0; i < characters.length; i++) {
      int codePoint = text.codePointAt(at);
      characters[i] = new Char(codePoint);
      at += Character.charCount(codePoint);
    }
    return new ValueList(characters, 0, characters.length, 0, null);
  }

  /** As for any number of parts, but quick for a pair and for one element beside a short list. */
  public static DataList of(Budget budget, Object first, Object second) {
    boolean prepends = !(first instanceof SpecialValue);
    if (prepends && !(second instanceof SpecialValue)) {
      return pair(first, second);
    }
    Object element = prepends ? first : second;
    if (!(element instanceof SpecialValue)
        && (prepends ? second : first) instanceof ParallelList list
        && list.flat
        && list.elements.size < WORTH_SHARING) {
      return copyWith(list.elements, element, prepends);
    }
    return spliced(budget, new Object[] {first, second});
  }

  /** The list with one more element, which is no {@link SpecialValue}, at one of its ends. */
  public static DataList extended(Budget budget, DataList list, Object element, boolean prepends) {
    if (list.size < WORTH_SHARING) {
      return copyWith(list, element, prepends);
    }
    Object spread = ParallelList.of(list);
    return spliced(
        budget, prepends ? new Object[] {element, spread} : new Object[] {spread, element});
  }

  private static DataList copyWith(DataList list, Object element, boolean prepends) {
    if (list instanceof ValueList values && list.size > 0) {
      return values.copyWith(element, prepends);
    }
    if (list instanceof IntList ints && element instanceof Integer number) {
      return ints.copyWith(number, prepends);
    }
    int listAt = prepends ? 1 : 0;
    int elementAt = prepends ? 0 : list.size;
    if (element instanceof Integer number && (list.size == 0 || list.holdsInts())) {
      int[] ints = new int[list.size + 1];
      list.copyInts(0, ints, listAt, list.size);
      ints[elementAt] = number;
      return IntList.of(ints);
    }
    Object[] values = new Object[list.size + 1];
    list.copyValues(0, values, listAt, list.size);
    values[elementAt] = element;
    return new ValueList(values, 0, values.length, list.faults, null);
  }

  /** Splices in parallel lists and drops signals. Takes the array over. */
  public static DataList of(Budget budget, Object... parts) {
    boolean allInts = true;
    for (Object part : parts) {
      if (part instanceof SpecialValue) {
        return spliced(budget, parts);
      }
      allInts &= part instanceof Integer;
    }
    if (!allInts) {
      return new ValueList(parts, 0, parts.length, 0, null);
    }
    int[] ints = new int[parts.length];
    for (int i = 0; i < ints.length; i++) {
      ints[i] = (Integer) parts[i];
    }
    return IntList.of(ints);
  }

  private static DataList spliced(Budget budget, Object[] parts) {
    long total = 0;
    DataList longest = EMPTY;
    boolean nested = false;
    for (Object part : parts) {
      if (part instanceof ParallelList list && list.flat) {
        total += list.elements.size;
        longest = list.elements.size > longest.size ? list.elements : longest;
      } else if (!(part instanceof Signal)) {
        nested |= part instanceof ParallelList;
        total++;
      }
    }
    if (total == longest.size) {
      return longest;
    }
    if (nested || isWorthSharing(longest.size, total)) {
      return shared(budget, parts);
    }
    ListBuilder builder = new ListBuilder(budget, (int) total, true);
    for (Object part : parts) {
      builder.add(part);
    }
    return builder.toDataList();
  }

  private static boolean isWorthSharing(int longest, long total) {
    return total > WORTH_A_ROPE || (longest >= WORTH_SHARING && total - longest <= longest / 8);
  }

  /** Joins the long runs among the parts, at any depth, and copies only what lies between them. */
  private static DataList shared(Budget budget, Object[] parts) {
    DataList done = EMPTY;
    ListBuilder recent = new ListBuilder(budget, 1, true);
    Deque<Object> opened = null;
    for (int next = 0; next < parts.length || (opened != null && !opened.isEmpty()); ) {
      Object part = opened == null || opened.isEmpty() ? parts[next++] : opened.pop();
      if (part instanceof ParallelList list && !list.flat) {
        budget.check();
        opened = opened == null ? new ArrayDeque<>() : opened;
        for (int i = list.elements.size - 1; i >= 0; i--) {
          opened.push(list.elements.get(i));
        }
      } else if (part instanceof ParallelList list && list.elements.size >= WORTH_SHARING) {
        done = join(join(done, recent.toDataList(), budget), list.elements, budget);
        recent = new ListBuilder(budget, 1, true);
      } else {
        recent.add(part);
      }
    }
    return join(done, recent.toDataList(), budget);
  }

  /** The elements of one list and then of another, in no more than logarithmic time on average. */
  public static DataList join(DataList first, DataList second, Budget budget) {
    if (first.size == 0 || second.size == 0) {
      return first.size == 0 ? second : first;
    }
    int total = Budget.length((long) first.size + second.size);
    boolean appends = first.size >= second.size;
    DataList longer = appends ? first : second;
    if (total - longer.size <= SHORT
        && longer.size >= WORTH_SHARING
        && longer instanceof StoredList stored) {
      DataList grown = stored.between(appends ? EMPTY : first, appends ? second : EMPTY, budget);
      if (grown != null) {
        return grown;
      }
    }
    if (total > SHORT && isWorthSharing(longer.size, total)) {
      // Sharing must not make a list that no later operation could copy.
      budget.reserve(4L * total);
      return RopeList.joining(first, second);
    }
    ListBuilder all = new ListBuilder(budget, total, true);
    all.addAll(first);
    all.addAll(second);
    return all.toDataList();
  }
}
