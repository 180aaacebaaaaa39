package tetra.evaluator.u.builtin;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.u.value.BuiltinError;
import tetra.evaluator.u.value.Callable;
import tetra.evaluator.u.value.Context;
import tetra.evaluator.u.value.Numbers;
import tetra.evaluator.u.value.Seq;
import tetra.evaluator.u.value.SeqBuilder;
import tetra.evaluator.u.value.Undefined;
import tetra.parser.u.builtin.Form;

/** The built-ins that call a function on the elements of a sequence, or to make them. */
final class Traversals {
  private Traversals() {}

  static @Nullable FormImplementation of(Form form) {
    return switch (form) {
      case MAP -> (c, a, b) -> map(c, (Callable) a, (Seq) b);
      case MAP_WHERE -> (c, a, b) -> mapWhere(c, (Seq) a, (Seq) b);
      case FILTER -> (c, a, b) -> filter(c, (Callable) a, (Seq) b);
      case PARTITION -> (c, a, b) -> partition(c, (Callable) a, (Seq) b);
      case COUNT -> (c, a, b) -> (double) filter(c, (Callable) a, (Seq) b).size;
      case FOLD_LEFT -> (c, a, b) -> foldLeft(c, (Callable) a, (Seq) b);
      case FOLD_RIGHT -> (c, a, b) -> foldRight(c, (Callable) a, (Seq) b);
      case SCANL -> (c, a, b) -> scan(c, (Callable) a, (Seq) b, false).like(((Seq) b).isString);
      case SCANR ->
          (c, a, b) ->
              Slices.reverse(c, scan(c, (Callable) a, (Seq) b, true)).like(((Seq) b).isString);
      case FIND -> (c, a, b) -> find(c, (Callable) b, (Seq) a);
      case ANY -> (c, a, b) -> firstWhere(c, (Callable) b, (Seq) a, true) < ((Seq) a).size;
      case ALL -> (c, a, b) -> firstWhere(c, (Callable) b, (Seq) a, false) == ((Seq) a).size;
      case CUT_WHILE ->
          (c, a, b) -> Slices.cut((Seq) b, firstWhere(c, (Callable) a, (Seq) b, false));
      case UPDATE_AT, BEFORE_INDEX, AFTER_INDEX -> (c, a, b) -> editAt(c, form, (Seq) a, (Seq) b);
      case UPDATE_WHERE, BEFORE_MATCH, AFTER_MATCH ->
          (c, a, b) -> editWhere(c, form, (Seq) a, (Seq) b);
      case FROM -> (c, a, b) -> unfold(c, (Callable) a, b);
      case ITERATE -> (c, a, b) -> iterate(c, (Seq) a);
      case SORT, GRADE -> (c, a, b) -> sort(c, (Callable) a, (Seq) b, form == Form.GRADE);
      default -> null;
    };
  }

  static Seq map(Context c, Callable function, Seq seq) {
    SeqBuilder results = new SeqBuilder(c.budget, seq.size);
    for (int i = 0; i < seq.size; i++) {
      results.add(function.apply(c, seq.get(i)));
    }
    return results.like(seq);
  }

  private static Seq mapWhere(Context c, Seq functions, Seq seq) {
    SeqBuilder results = new SeqBuilder(c.budget, seq.size);
    for (int i = 0; i < seq.size; i++) {
      Object element = seq.get(i);
      results.add(
          ((Callable) functions.get(0)).holdsFor(c, element)
              ? ((Callable) functions.get(1)).apply(c, element)
              : element);
    }
    return results.like(seq);
  }

  private static Seq filter(Context c, Callable test, Seq seq) {
    SeqBuilder kept = new SeqBuilder(c.budget, seq.size);
    for (int i = 0; i < seq.size; i++) {
      if (test.holdsFor(c, seq.get(i))) {
        kept.add(seq.get(i));
      }
    }
    return kept.like(seq);
  }

  private static Seq partition(Context c, Callable test, Seq seq) {
    SeqBuilder kept = new SeqBuilder(c.budget);
    SeqBuilder others = new SeqBuilder(c.budget);
    for (int i = 0; i < seq.size; i++) {
      (test.holdsFor(c, seq.get(i)) ? kept : others).add(seq.get(i));
    }
    return Seq.of(kept.like(seq), others.like(seq));
  }

  static Object foldLeft(Context c, Callable function, Seq seq) {
    Object value = seq.size == 0 ? Undefined.VALUE : seq.get(0);
    for (int i = 1; i < seq.size; i++) {
      c.budget.check();
      value = function.applyPair(c, value, seq.get(i));
    }
    return value;
  }

  private static Object foldRight(Context c, Callable function, Seq seq) {
    Object value = seq.size == 0 ? Undefined.VALUE : seq.get(seq.size - 1);
    for (int i = seq.size - 2; i >= 0; i--) {
      c.budget.check();
      value = function.applyPair(c, seq.get(i), value);
    }
    return value;
  }

  /** The folds, the shortest first. */
  private static Seq scan(Context c, Callable function, Seq seq, boolean fromRight) {
    SeqBuilder folds = new SeqBuilder(c.budget, seq.size);
    for (int i = 0; i < seq.size; i++) {
      Object element = seq.get(fromRight ? seq.size - 1 - i : i);
      if (i == 0) {
        folds.add(element);
      } else if (fromRight) {
        folds.add(function.applyPair(c, element, folds.get(i - 1)));
      } else {
        folds.add(function.applyPair(c, folds.get(i - 1), element));
      }
    }
    return folds.sequence();
  }

  /** The length of the sequence if the test never comes out as wanted. */
  private static int firstWhere(Context c, Callable test, Seq seq, boolean wanted) {
    int index = 0;
    while (index < seq.size && test.holdsFor(c, seq.get(index)) != wanted) {
      index++;
    }
    return index;
  }

  private static Object find(Context c, Callable test, Seq seq) {
    int index = firstWhere(c, test, seq, true);
    return index < seq.size ? (Object) (double) index : Undefined.VALUE;
  }

  private static Object editAt(Context c, Form form, Seq how, Seq seq) {
    int at = Slices.position(seq, Numbers.whole(how.get(0)));
    if (at < 0) {
      return Undefined.VALUE;
    }
    return form == Form.UPDATE_AT
        ? seq.with(at, ((Callable) how.get(1)).apply(c, seq.get(at)))
        : insert(c, seq, form == Form.AFTER_INDEX ? at + 1 : at, how.get(1));
  }

  private static Object editWhere(Context c, Form form, Seq how, Seq seq) {
    int at = firstWhere(c, (Callable) how.get(0), seq, true);
    if (at == seq.size) {
      return insert(c, seq, form == Form.AFTER_MATCH ? 0 : at, how.get(2));
    }
    Object made = ((Callable) how.get(1)).apply(c, seq.get(at));
    return form == Form.UPDATE_WHERE
        ? seq.with(at, made)
        : insert(c, seq, form == Form.AFTER_MATCH ? at + 1 : at, made);
  }

  private static Seq insert(Context c, Seq seq, int at, Object element) {
    return seq.slice(0, at).append(element, c.budget).concat(seq.slice(at, seq.size), c.budget);
  }

  private static Seq unfold(Context c, Callable step, Object seed) {
    SeqBuilder values = new SeqBuilder(c.budget);
    Object next = step.apply(c, seed);
    while (next != Undefined.VALUE) {
      if (!(next instanceof Seq pair) || pair.isString || pair.size != 2) {
        throw BuiltinError.needs("from", "unfolding", next);
      }
      values.add(pair.get(0));
      next = step.apply(c, pair.get(1));
    }
    return values.sequence();
  }

  private static Seq iterate(Context c, Seq arguments) {
    long times = Preconditions.count("iterate", arguments.get(1));
    SeqBuilder values = new SeqBuilder(c.budget, times + 1);
    values.add(arguments.get(2));
    for (int i = 0; i < times; i++) {
      values.add(((Callable) arguments.get(0)).apply(c, values.get(i)));
    }
    return values.sequence();
  }

  /** A merge sort of our own, because Java's refuses a comparison that contradicts itself. */
  private static Seq sort(Context c, Callable before, Seq seq, boolean indexes) {
    int[] order = new int[seq.size];
    Arrays.setAll(order, i -> i);
    sort(c, before, seq, order.clone(), order, 0, seq.size);
    SeqBuilder sorted = new SeqBuilder(c.budget, seq.size);
    for (int index : order) {
      sorted.add(indexes ? (Object) (double) index : seq.get(index));
    }
    return indexes ? sorted.sequence() : sorted.like(seq);
  }

  /** Both arrays start with the same indexes in this range, which end up in order in the second. */
  private static void sort(
      Context c, Callable before, Seq seq, int[] spare, int[] order, int start, int end) {
    if (end - start < 2) {
      return;
    }
    int middle = (start + end) >>> 1;
    sort(c, before, seq, order, spare, start, middle);
    sort(c, before, seq, order, spare, middle, end);
    for (int i = start, left = start, right = middle; i < end; i++) {
      c.budget.check();
      boolean takesRight =
          left == middle
              || (right < end
                  && Callable.holds(
                      before.applyPair(c, seq.get(spare[right]), seq.get(spare[left]))));
      order[i] = takesRight ? spare[right++] : spare[left++];
    }
  }
}
