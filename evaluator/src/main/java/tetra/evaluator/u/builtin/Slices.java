package tetra.evaluator.u.builtin;

import static tetra.evaluator.u.value.Numbers.whole;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.u.value.Context;
import tetra.evaluator.u.value.Seq;
import tetra.evaluator.u.value.SeqBuilder;
import tetra.evaluator.u.value.Undefined;
import tetra.parser.u.builtin.Form;

/** The built-ins that cut sequences and put them together by position. */
final class Slices {
  /** Parts that are longer than this on average are joined without copying. */
  private static final int WORTH_SHARING = 256;

  private Slices() {}

  static @Nullable FormImplementation of(Form form) {
    return switch (form) {
      case CONCATENATE -> (c, a, b) -> ((Seq) a).concat((Seq) b, c.budget);
      case PREPEND -> (c, a, b) -> ((Seq) b).prepend(a, c.budget);
      case APPEND -> (c, a, b) -> ((Seq) a).append(b, c.budget);
      case FRONT_PAIR, BACK_PAIR -> (c, a, b) -> Seq.of(a, b);
      case REPEAT -> (c, a, b) -> repeat(c, (Seq) a, Preconditions.count("*", b));
      case PIECES_BY_COUNT -> (c, a, b) -> byCount(c, (Seq) a, Preconditions.positive(":", b));
      case PIECES_BY_LENGTH -> (c, a, b) -> byLength(c, (Seq) b, Preconditions.positive(":", a));
      case TAKE_FIRST -> (c, a, b) -> first((Seq) b, whole(a));
      case TAKE_LAST -> (c, a, b) -> last((Seq) b, whole(a));
      case LENGTH -> (c, a, b) -> (double) ((Seq) a).size;
      case EMPTY -> (c, a, b) -> a instanceof Seq seq && seq.size == 0;
      case ELEMENT -> (c, a, b) -> element((Seq) a, whole(b));
      case FST -> (c, a, b) -> element((Seq) a, 0);
      case BST -> (c, a, b) -> element((Seq) a, -1);
      case BUTF -> (c, a, b) -> first((Seq) a, -1);
      case BUTB -> (c, a, b) -> last((Seq) a, -1);
      case ROL -> (c, a, b) -> first((Seq) a, -1).concat(first((Seq) a, 1), c.budget);
      case ROR -> (c, a, b) -> last((Seq) a, 1).concat(last((Seq) a, -1), c.budget);
      case CUT_AT ->
          (c, a, b) -> cut((Seq) b, whole(a) >= 0 ? whole(a) : ((Seq) b).size + whole(a));
      case REVERSE -> (c, a, b) -> reverse(c, (Seq) a);
      case TRANSPOSE -> (c, a, b) -> transpose(c, members("||", a));
      case JOIN -> (c, a, b) -> join(c, members("join", a), b);
      case CART -> (c, a, b) -> product(c, members("cart", a));
      case FLATTEN -> (c, a, b) -> flatten(c, a, new SeqBuilder(c.budget)).sequence();
      default -> null;
    };
  }

  /** The position that an index means, or -1 if there is none. */
  static int position(Seq seq, long index) {
    long position = index < 0 ? index + seq.size : index;
    return position >= 0 && position < seq.size ? (int) position : -1;
  }

  private static Object element(Seq seq, long index) {
    int position = position(seq, index);
    return position < 0 ? Undefined.VALUE : seq.get(position);
  }

  private static int clamped(Seq seq, long position) {
    return (int) Math.max(0, Math.min(seq.size, position));
  }

  private static Seq first(Seq seq, long count) {
    return count >= 0
        ? seq.slice(0, clamped(seq, count))
        : seq.slice(clamped(seq, -count), seq.size);
  }

  private static Seq last(Seq seq, long count) {
    return count >= 0
        ? seq.slice(clamped(seq, seq.size - count), seq.size)
        : seq.slice(0, clamped(seq, seq.size + count));
  }

  static Seq cut(Seq seq, long position) {
    int at = clamped(seq, position);
    return Seq.of(seq.slice(0, at), seq.slice(at, seq.size));
  }

  private static Seq repeat(Context c, Seq seq, long times) {
    SeqBuilder all = new SeqBuilder(c.budget, (long) ((double) seq.size * times));
    for (long i = 0; seq.size > 0 && i < times; i++) {
      all.addAll(seq);
    }
    return all.like(seq);
  }

  private static Seq byCount(Context c, Seq seq, long count) {
    SeqBuilder pieces = new SeqBuilder(c.budget, count);
    for (int i = 0, start = 0; i < count; i++) {
      int end = (int) (start + seq.size / count + (i < seq.size % count ? 1 : 0));
      pieces.add(seq.slice(start, end));
      start = end;
    }
    return pieces.sequence();
  }

  private static Seq byLength(Context c, Seq seq, long length) {
    SeqBuilder pieces = new SeqBuilder(c.budget);
    for (long start = 0; start < seq.size; start += length) {
      pieces.add(seq.slice((int) start, clamped(seq, start + length)));
    }
    return pieces.sequence();
  }

  static Seq reverse(Context c, Seq seq) {
    SeqBuilder reversed = new SeqBuilder(c.budget, seq.size);
    for (int i = seq.size - 1; i >= 0; i--) {
      reversed.add(seq.get(i));
    }
    return reversed.like(seq);
  }

  private static Seq[] members(String name, Object sequence) {
    Seq[] members = new Seq[((Seq) sequence).size];
    for (int i = 0; i < members.length; i++) {
      members[i] = Preconditions.elements(name, ((Seq) sequence).get(i));
    }
    return members;
  }

  private static Seq transpose(Context c, Seq[] members) {
    int count = members.length == 0 ? 0 : Integer.MAX_VALUE;
    for (Seq member : members) {
      count = Math.min(count, member.size);
    }
    SeqBuilder rows = new SeqBuilder(c.budget, count);
    for (int k = 0; k < count; k++) {
      Object[] row = new Object[members.length];
      for (int i = 0; i < row.length; i++) {
        row[i] = members[i].get(k);
      }
      rows.add(Seq.of(row));
    }
    return rows.sequence();
  }

  private static Seq join(Context c, Seq[] members, Object separator) {
    long length = Math.max(0, members.length - 1);
    for (Seq member : members) {
      length += member.size;
    }
    if (members.length > 0 && length / members.length > WORTH_SHARING) {
      Seq joined = members[0];
      for (int i = 1; i < members.length; i++) {
        joined = joined.append(separator, c.budget).concat(members[i], c.budget);
      }
      return joined;
    }
    SeqBuilder all = new SeqBuilder(c.budget, length);
    for (int i = 0; i < members.length; i++) {
      if (i > 0) {
        all.add(separator);
      }
      all.addAll(members[i]);
    }
    return members.length == 0 ? Seq.EMPTY : all.like(members[0]);
  }

  private static Seq product(Context c, Seq[] members) {
    double count = 1;
    boolean strings = members.length > 0;
    for (Seq member : members) {
      count = member.size == 0 ? 0 : count * member.size;
      strings &= member.isString;
    }
    SeqBuilder tuples = new SeqBuilder(c.budget, (long) count);
    for (int number = 0; number < count; number++) {
      Object[] tuple = new Object[members.length];
      for (int i = members.length - 1, rest = number; i >= 0; i--) {
        tuple[i] = members[i].get(rest % members[i].size);
        rest /= members[i].size;
      }
      tuples.add(Seq.of(tuple).like(strings));
    }
    return tuples.sequence();
  }

  private static SeqBuilder flatten(Context c, Object value, SeqBuilder found) {
    if (value instanceof Seq seq && !seq.isString) {
      c.budget.check();
      for (int i = 0; i < seq.size; i++) {
        flatten(c, seq.get(i), found);
      }
    } else {
      found.add(value);
    }
    return found;
  }
}
