package tetra.evaluator.refal.builtin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.refal.value.Char;
import tetra.evaluator.refal.value.Equality;
import tetra.evaluator.refal.value.FunctionSymbol;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.TermCursor;
import tetra.evaluator.refal.value.Terms;

/**
 * What {@code Br} buries. Every key of an entry agrees with it up to the first {@code '='}, so a
 * hash of that part finds the few entries to look at.
 */
public final class Store {
  /** Brackets that share their parts can be vast, so only this many of their symbols count. */
  private static final int HASHED_INSIDE_BRACKETS = 1000;

  private static final int MULTIPLIER = 1_000_003;

  private record Entry(Terms terms, long age) {}

  /** The newest entry of each list is its last. */
  private final Map<Integer, List<Entry>> byHash = new HashMap<>();

  private final Map<FunctionSymbol, Object> boxes = new HashMap<>();
  private long buried;

  /** Puts a value in a {@code $SWAP} box, and gives what was there. */
  public Object swap(FunctionSymbol box, Object value) {
    return Objects.requireNonNullElse(boxes.put(box, value), Sequence.EMPTY);
  }

  public Object bury(Object argument, Budget budget) {
    Terms entry = Terms.of(argument);
    int hash = hash(entry, endOfKey(entry, budget), budget);
    byHash.computeIfAbsent(hash, unused -> new ArrayList<>(2)).add(new Entry(entry, buried++));
    return Sequence.EMPTY;
  }

  public Object dig(Object argument, boolean remove, Budget budget) {
    Terms key = Terms.of(argument);
    int hash = hash(key, firstEquals(key, budget), budget);
    List<Entry> entries = byHash.getOrDefault(hash, List.of());
    int index = newestWith(entries, key, key.size, budget);
    if (index < 0) {
      return Sequence.EMPTY;
    }
    Entry entry = remove ? entries.remove(index) : entries.get(index);
    if (entries.isEmpty()) {
      byHash.remove(hash);
    }
    return entry.terms.rest(key.size + 1);
  }

  public Object replace(Object argument, Budget budget) {
    Terms entry = Terms.of(argument);
    int keyLength = endOfKey(entry, budget);
    List<Entry> entries = byHash.getOrDefault(hash(entry, keyLength, budget), List.of());
    int index = newestWith(entries, entry, keyLength, budget);
    if (index < 0) {
      return bury(argument, budget);
    }
    entries.set(index, new Entry(entry, entries.get(index).age));
    return Sequence.EMPTY;
  }

  public Object digAll(Object argument) {
    Arguments.none(argument);
    Object[] all =
        byHash.values().stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparingLong(Entry::age).reversed())
            .map(entry -> entry.terms.bracketed(0, entry.terms.size))
            .toArray();
    byHash.clear();
    return Joins.all(all);
  }

  private static int newestWith(List<Entry> entries, Terms key, int length, Budget budget) {
    for (int i = entries.size() - 1; i >= 0; i--) {
      Terms entry = entries.get(i).terms;
      if (entry.size > length
          && Char.is(entry.get(length), '=')
          && Equality.sameRange(key, 0, length, entry, 0, budget)) {
        return i;
      }
    }
    return -1;
  }

  private static int endOfKey(Terms entry, Budget budget) {
    int end = firstEquals(entry, budget);
    if (end == entry.size) {
      throw BuiltinError.format();
    }
    return end;
  }

  private static int firstEquals(Terms terms, Budget budget) {
    int at = 0;
    while (at < terms.size && !Char.is(terms.get(at), '=')) {
      budget.check();
      at++;
    }
    return at;
  }

  private static int hash(Terms terms, int length, Budget budget) {
    int hash = length;
    for (int i = 0; i < length; i++) {
      budget.check();
      Object term = terms.get(i);
      hash = hash * MULTIPLIER + (term instanceof Terms inside ? hash(inside) : term.hashCode());
    }
    return hash;
  }

  private static int hash(Terms brackets) {
    int hash = brackets.size;
    TermCursor items = new TermCursor(brackets);
    for (int i = 0; i < HASHED_INSIDE_BRACKETS; i++) {
      Object item = items.next();
      if (item == TermCursor.Mark.END) {
        break;
      }
      hash = hash * MULTIPLIER + (item instanceof Terms tagged ? tagged.size : item.hashCode());
    }
    return hash;
  }
}
