package tetra.evaluator.refal.interpret;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;
import tetra.parser.refal.tree.Term;

/**
 * What all the patterns of a function have in common: so many terms at the start, and, if it is
 * open, any expression and so many terms at the end. Each part can be passed by itself, in the
 * register of its number, so that no argument is built only to be taken apart.
 */
public record ArgumentFormat(int leading, boolean open, int trailing) {
  /** The argument as one value. */
  public static final ArgumentFormat WHOLE = new ArgumentFormat(0, true, 0);

  private static final int MAX_AT_AN_END = 8;

  public static ArgumentFormat of(Rule rules) {
    int leading = MAX_AT_AN_END;
    int trailing = MAX_AT_AN_END;
    int fewest = Integer.MAX_VALUE;
    int most = 0;
    for (Rule rule = rules; rule != null; rule = rule.next()) {
      List<Term> pattern = Term.bySymbol(rule.pattern().terms());
      int start = 0;
      while (start < pattern.size() && pattern.get(start).isSingle()) {
        start++;
      }
      int end = 0;
      while (end < pattern.size() && pattern.get(pattern.size() - 1 - end).isSingle()) {
        end++;
      }
      boolean rigid = start == pattern.size();
      leading = Math.min(leading, start);
      trailing = Math.min(trailing, end);
      fewest = Math.min(fewest, rigid ? start : start + end);
      most = Math.max(most, rigid ? start : Integer.MAX_VALUE);
      if (leading + trailing == 0 && most > 0) {
        return WHOLE;
      }
    }
    return most == leading
        ? new ArgumentFormat(leading, false, 0)
        : new ArgumentFormat(leading, true, Math.min(trailing, fewest - leading));
  }

  public int terms() {
    return leading + trailing;
  }

  public int parts() {
    return terms() + (open ? 1 : 0);
  }

  /** The argument whose parts are in the first registers. */
  Object join(Object[] registers) {
    int parts = parts();
    if (parts <= 1) {
      return parts == 0 ? Sequence.EMPTY : registers[0];
    }
    return parts == 2
        ? Joins.join(registers[0], registers[1])
        : Joins.all(Arrays.copyOf(registers, parts));
  }

  /** At least so many registers, with an argument's parts in them. Null if it has no such parts. */
  Object @Nullable [] split(Object argument, int count) {
    int size = Terms.sizeOf(argument);
    if (size < terms() || (size > terms() && !open)) {
      return null;
    }
    Object[] registers = new Object[Math.max(count, parts())];
    if (parts() == 1) {
      registers[0] = argument;
      return registers;
    }
    Terms row = Terms.of(argument);
    for (int i = 0; i < leading; i++) {
      registers[i] = row.get(i);
    }
    if (open) {
      registers[leading] = row.slice(leading, size - trailing);
      for (int i = 0; i < trailing; i++) {
        registers[leading + 1 + i] = row.get(size - trailing + i);
      }
    }
    return registers;
  }

  /** Whether the first registers have one term for each part that must be one. */
  boolean hasTerms(Object[] registers) {
    for (int i = parts() - 1; i >= 0; i--) {
      if (i != leading && registers[i] instanceof Sequence) {
        return false;
      }
    }
    return true;
  }
}
