package tetra.evaluator.pifagor.value;

import tetra.evaluator.limit.Budget;

/** Makes data lists from what stands between round brackets. */
public final class DataLists {
  public static final DataList EMPTY = IntList.of();

  /** Below this, copying a list is cheaper than sharing it. */
  private static final int WORTH_SHARING = 24;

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
    int longestAt = 0;
    DataList longest = DataLists.EMPTY;
    for (int i = 0; i < parts.length; i++) {
      if (parts[i] instanceof ParallelList list && list.flat) {
        total += list.elements.size;
        if (list.elements.size > longest.size) {
          longestAt = i;
          longest = list.elements;
        }
      } else if (!(parts[i] instanceof Signal)) {
        total++;
      }
    }
    if (total == longest.size) {
      return longest;
    }
    boolean grows = longest.size >= WORTH_SHARING && total - longest.size <= longest.size / 8;
    if (grows && longest instanceof StoredList stored) {
      DataList before = copied(budget, parts, 0, longestAt, longestAt);
      DataList after = copied(budget, parts, longestAt + 1, parts.length, 1);
      if (!stored.holdsInts() || (before.holdsInts() && after.holdsInts())) {
        return stored.between(before, after, budget);
      }
    }
    return copied(budget, parts, 0, parts.length, Budget.length(total));
  }

  private static DataList copied(Budget budget, Object[] parts, int from, int to, int expected) {
    ListBuilder builder = new ListBuilder(budget, expected, true);
    for (int i = from; i < to; i++) {
      builder.add(parts[i]);
    }
    return builder.toDataList();
  }
}
