package tetra.evaluator.u.builtin;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.u.value.BuiltinError;
import tetra.evaluator.u.value.Context;
import tetra.evaluator.u.value.SearchIndex;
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
      case IN -> (c, a, b) -> Sets.holdsAlike(c, (Seq) b, a);
      case REMOVE -> (c, a, b) -> Sets.difference(c, (Seq) a, (Seq) b);
      case UNION -> (c, a, b) -> Sets.union(c, (Seq) a, (Seq) b);
      case INTERSECTION -> (c, a, b) -> Sets.intersection(c, (Seq) a, (Seq) b);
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
      case ASSORT -> (c, a, b) -> Sets.assort(c, (Seq) a);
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

  private static Object lookUp(Context c, Seq table, Object key, Object otherwise) {
    int position = c.keys.find(table, key);
    if (position == table.size) {
      return otherwise;
    }
    Object entry = table.get(position);
    if (!SearchIndex.isPair(entry)) {
      throw BuiltinError.needs("%", "entry", entry);
    }
    return ((Seq) entry).get(1);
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

  private static Seq split(Context c, Seq seq, Seq separators) {
    Predicate<Object> separates = Sets.likeOneOf(c, separators, seq);
    SeqBuilder runs = new SeqBuilder(c.budget);
    int start = 0;
    for (int i = 0; i <= seq.size; i++) {
      if (i == seq.size || separates.test(seq.get(i))) {
        if (i > start) {
          runs.add(seq.slice(start, i));
        }
        start = i + 1;
      }
    }
    return runs.sequence();
  }
}
