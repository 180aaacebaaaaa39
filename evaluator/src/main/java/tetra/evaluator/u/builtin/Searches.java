package tetra.evaluator.u.builtin;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.u.value.BuiltinError;
import tetra.evaluator.u.value.Context;
import tetra.evaluator.u.value.Seq;
import tetra.evaluator.u.value.SeqBuilder;
import tetra.evaluator.u.value.Undefined;
import tetra.parser.u.builtin.Form;

/** The built-ins that compare values. Most use the equality that {@code witheq} puts in force. */
final class Searches {
  private Searches() {}

  static @Nullable FormImplementation of(Form form) {
    return switch (form) {
      case EQUAL -> Searches::equal;
      case UNEQUAL -> (c, a, b) -> !c.equal(a, b);
      case EQSEQ -> (c, a, b) -> c.equalElements((Seq) a, (Seq) b);
      case IN -> (c, a, b) -> holdsAlike(c, (Seq) b, a);
      case REMOVE -> (c, a, b) -> remove(c, (Seq) a, (Seq) b);
      case UNION -> (c, a, b) -> union(c, (Seq) a, (Seq) b);
      case INTERSECTION -> (c, a, b) -> intersection(c, (Seq) a, (Seq) b);
      case LOOK_UP -> (c, a, b) -> lookUp(c, (Seq) a, b, Undefined.VALUE);
      case LOOK_UP_OR ->
          (c, a, b) -> lookUp(c, (Seq) ((Seq) a).get(0), ((Seq) a).get(1), ((Seq) a).get(2));
      case ASPREFIX ->
          (c, a, b) ->
              occursAt(c, (Seq) a, (Seq) b, 0)
                  ? Slices.cut((Seq) b, ((Seq) a).size)
                  : Undefined.VALUE;
      case ASSUFFIX -> (c, a, b) -> suffix(c, (Seq) a, (Seq) b);
      case ASINFIX -> (c, a, b) -> infix(c, (Seq) a, (Seq) b);
      case ASSORT -> (c, a, b) -> assort(c, (Seq) a);
      case SPLIT -> (c, a, b) -> split(c, (Seq) a, (Seq) b);
      default -> null;
    };
  }

  private static Object equal(Context c, Object a, Object b) {
    if (c.hasOwnEquality()
        && a instanceof Seq left
        && b instanceof Seq right
        && left.isString == right.isString) {
      return left.size == right.size && occursAt(c, left, right, 0);
    }
    return c.alike(a, b);
  }

  // The equality in force need not be symmetric, hence two ways to look for a value.

  private static boolean holdsAlike(Context c, Seq seq, Object value) {
    for (int i = 0; i < seq.size; i++) {
      if (c.alike(seq.get(i), value)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isLikeOneOf(Context c, Object value, Seq seq) {
    for (int i = 0; i < seq.size; i++) {
      if (c.alike(value, seq.get(i))) {
        return true;
      }
    }
    return false;
  }

  private static Seq remove(Context c, Seq seq, Seq unwanted) {
    BitSet gone = new BitSet();
    for (int k = 0; k < unwanted.size; k++) {
      int i = gone.nextClearBit(0);
      while (i < seq.size && !c.alike(seq.get(i), unwanted.get(k))) {
        i = gone.nextClearBit(i + 1);
      }
      gone.set(i);
    }
    SeqBuilder kept = new SeqBuilder(c.budget);
    for (int i = gone.nextClearBit(0); i < seq.size; i = gone.nextClearBit(i + 1)) {
      kept.add(seq.get(i));
    }
    return kept.like(seq);
  }

  private static Seq union(Context c, Seq first, Seq second) {
    Seq all = first;
    for (int i = 0; i < second.size; i++) {
      all = holdsAlike(c, all, second.get(i)) ? all : all.append(second.get(i), c.budget);
    }
    return all;
  }

  private static Seq intersection(Context c, Seq first, Seq second) {
    SeqBuilder common = new SeqBuilder(c.budget);
    for (int i = 0; i < first.size; i++) {
      if (isLikeOneOf(c, first.get(i), second)) {
        common.add(first.get(i));
      }
    }
    return common.like(first);
  }

  private static Object lookUp(Context c, Seq table, Object key, Object otherwise) {
    for (int i = 0; i < table.size; i++) {
      if (!(table.get(i) instanceof Seq entry) || entry.isString || entry.size != 2) {
        throw BuiltinError.needs("%", "entry", table.get(i));
      }
      if (c.equal(entry.get(0), key)) {
        return entry.get(1);
      }
    }
    return otherwise;
  }

  private static boolean occursAt(Context c, Seq part, Seq whole, int start) {
    boolean occurs = start >= 0 && part.size <= whole.size - start;
    for (int i = 0; occurs && i < part.size; i++) {
      occurs = c.alike(part.get(i), whole.get(start + i));
    }
    return occurs;
  }

  private static Object suffix(Context c, Seq part, Seq whole) {
    int start = whole.size - part.size;
    return occursAt(c, part, whole, start) ? Slices.cut(whole, start) : Undefined.VALUE;
  }

  private static Object infix(Context c, Seq part, Seq whole) {
    for (int start = 0; start <= whole.size - part.size; start++) {
      if (occursAt(c, part, whole, start)) {
        int end = start + part.size;
        return Seq.of(whole.slice(0, start), whole.slice(start, end), whole.slice(end, whole.size));
      }
    }
    return Undefined.VALUE;
  }

  private static Seq assort(Context c, Seq seq) {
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

  private static Seq split(Context c, Seq seq, Seq separators) {
    SeqBuilder runs = new SeqBuilder(c.budget);
    int start = 0;
    for (int i = 0; i <= seq.size; i++) {
      if (i == seq.size || isLikeOneOf(c, seq.get(i), separators)) {
        if (i > start) {
          runs.add(seq.slice(start, i));
        }
        start = i + 1;
      }
    }
    return runs.sequence();
  }
}
