package tetra.evaluator.u.builtin;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import tetra.evaluator.u.value.Context;
import tetra.evaluator.u.value.DistinctValues;
import tetra.evaluator.u.value.Seq;
import tetra.evaluator.u.value.SeqBuilder;

/**
 * Union, intersection, difference and grouping. They use a hash table, except under {@code witheq}:
 * an equality of the user's own can only be asked about each pair.
 */
final class Sets {
  /** Searching for so few values, or among so few, is faster than building a table. */
  private static final int FEW = 8;

  private Sets() {}

  private static boolean hashes(Context c, Seq first, Seq second) {
    return !c.hasOwnEquality() && Math.min(first.size, second.size) > FEW;
  }

  private static DistinctValues distinct(Context c, Seq seq) {
    DistinctValues values = new DistinctValues(c);
    for (int i = 0; i < seq.size; i++) {
      values.add(seq.get(i));
    }
    return values;
  }

  // The equality in force need not be symmetric, hence two ways to look for a value.

  static boolean holdsAlike(Context c, Seq seq, Object value) {
    if (!c.hasOwnEquality()) {
      return c.elements.find(seq, value) < seq.size;
    }
    for (int i = 0; i < seq.size; i++) {
      if (c.alike(seq.get(i), value)) {
        return true;
      }
    }
    return false;
  }

  /** The test whether a value is like one of the members, to be asked of each of the candidates. */
  static Predicate<Object> likeOneOf(Context c, Seq members, Seq candidates) {
    if (hashes(c, members, candidates)) {
      DistinctValues values = distinct(c, members);
      return value -> values.find(value) >= 0;
    }
    if (!c.hasOwnEquality()) {
      return value -> holdsAlike(c, members, value);
    }
    return value -> {
      for (int i = 0; i < members.size; i++) {
        if (c.alike(value, members.get(i))) {
          return true;
        }
      }
      return false;
    };
  }

  static Seq union(Context c, Seq first, Seq second) {
    DistinctValues met = hashes(c, second, second) ? distinct(c, first) : null;
    Seq all = first;
    for (int i = 0; i < second.size; i++) {
      Object value = second.get(i);
      boolean isNew = met == null ? !holdsAlike(c, all, value) : met.size() == met.add(value);
      all = isNew ? all.append(value, c.budget) : all;
    }
    return all;
  }

  static Seq intersection(Context c, Seq first, Seq second) {
    Predicate<Object> isInSecond = likeOneOf(c, second, first);
    SeqBuilder common = new SeqBuilder(c.budget);
    for (int i = 0; i < first.size; i++) {
      if (isInSecond.test(first.get(i))) {
        common.add(first.get(i));
      }
    }
    return common.like(first);
  }

  /** Each unwanted value removes the first of its equals that is still there. */
  static Seq difference(Context c, Seq seq, Seq unwanted) {
    BitSet gone = hashes(c, seq, unwanted) ? counted(c, seq, unwanted) : sought(c, seq, unwanted);
    SeqBuilder kept = new SeqBuilder(c.budget);
    for (int i = gone.nextClearBit(0); i < seq.size; i = gone.nextClearBit(i + 1)) {
      kept.add(seq.get(i));
    }
    return kept.like(seq);
  }

  private static BitSet counted(Context c, Seq seq, Seq unwanted) {
    DistinctValues values = new DistinctValues(c);
    int[] left = new int[unwanted.size];
    for (int k = 0; k < unwanted.size; k++) {
      left[values.add(unwanted.get(k))]++;
    }
    BitSet gone = new BitSet();
    for (int i = 0; i < seq.size; i++) {
      int number = values.find(seq.get(i));
      if (number >= 0 && left[number]-- > 0) {
        gone.set(i);
      }
    }
    return gone;
  }

  private static BitSet sought(Context c, Seq seq, Seq unwanted) {
    BitSet gone = new BitSet();
    for (int k = 0; k < unwanted.size; k++) {
      int i = gone.nextClearBit(0);
      while (i < seq.size && !c.alike(seq.get(i), unwanted.get(k))) {
        i = gone.nextClearBit(i + 1);
      }
      gone.set(i);
    }
    return gone;
  }

  static Seq assort(Context c, Seq seq) {
    if (!hashes(c, seq, seq)) {
      return assortBySearch(c, seq);
    }
    DistinctValues values = new DistinctValues(c);
    List<Seq> groups = new ArrayList<>();
    for (int i = 0; i < seq.size; i++) {
      int at = values.add(seq.get(i));
      if (at == groups.size()) {
        groups.add(seq.slice(i, i + 1));
      } else {
        groups.set(at, groups.get(at).append(seq.get(i), c.budget));
      }
    }
    return Seq.of(groups.toArray());
  }

  private static Seq assortBySearch(Context c, Seq seq) {
    List<Seq> groups = new ArrayList<>();
    for (int i = 0; i < seq.size; i++) {
      int at = groups.size() - 1;
      while (at >= 0 && !c.alike(groups.get(at).get(groups.get(at).size - 1), seq.get(i))) {
        at--;
      }
      if (at < 0) {
        groups.add(seq.slice(i, i + 1));
      } else {
        groups.set(at, groups.get(at).append(seq.get(i), c.budget));
      }
    }
    return Seq.of(groups.toArray());
  }
}
