package tetra.evaluator.refal.interpret;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.refal.value.AbstractTerm;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Equality;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;

/**
 * What one term must be, with all inside it that needs no search. It is linked to the patterns of
 * the terms beside it.
 */
final class Pattern {
  /** The very object {@link #symbol}. */
  static final int IDENTICAL = 0;

  /** Equal to {@link #symbol} or, without one, to the term in {@link #register}. */
  static final int EQUAL = 1;

  static final int SYMBOL = 2;
  static final int TERM = 3;
  static final int BRACKETS = 4;

  /** An abstract term with {@link #tag} or, without one, any value taken as a row. */
  static final int ROW = 5;

  /** The register of the term, or its offset in a row. One below 0 counts from the end. */
  final int at;

  int kind = TERM;
  @Nullable Object symbol;
  @Nullable Callee tag;

  /** Where the term or the row is kept. */
  int register;

  int leastSize;
  int greatestSize = Integer.MAX_VALUE;
  @Nullable Pattern inside;
  @Nullable Pattern next;

  Pattern(int at, int register) {
    this.at = at;
    this.register = register;
  }

  /** Whether values in registers fit a list of patterns. */
  static boolean matchRegisters(@Nullable Pattern first, Activation call) {
    return first == null || first.match(null, 0, 0, call);
  }

  /** Whether the terms of a row do, counting from a place. */
  static boolean matchRow(@Nullable Pattern first, Terms row, int place, Activation call) {
    return first == null || first.match(row, place, place, call);
  }

  /** It is one method because most of a short run passes before the JVM inlines any. */
  private boolean match(@Nullable Terms row, int start, int end, Activation call) {
    Object[] registers = call.objects;
    for (Pattern each = this; each != null; each = each.next) {
      int index = each.at;
      Object value = row == null ? registers[index] : row.get(index + (index < 0 ? end : start));
      int wanted = each.kind;
      if (wanted >= BRACKETS) {
        Terms terms = wanted == BRACKETS ? bracketed(value) : each.rowOf(value);
        if (terms == null || terms.size < each.leastSize || terms.size > each.greatestSize) {
          return false;
        }
        Pattern inner = each.inside;
        if (inner != null && !inner.match(terms, 0, terms.size, call)) {
          return false;
        }
        registers[each.register] = terms;
      } else if (wanted >= SYMBOL) {
        if (wanted == SYMBOL ? value instanceof Terms : value instanceof Sequence) {
          return false;
        }
        registers[each.register] = value;
      } else if (value != each.symbol && (wanted == IDENTICAL || !each.isEqualTo(value, call))) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Terms bracketed(Object value) {
    return value instanceof Brackets brackets ? brackets : null;
  }

  private @Nullable Terms rowOf(Object value) {
    return tag == null ? Terms.of(value) : tagged(value, tag);
  }

  private static @Nullable Terms tagged(Object value, Callee tag) {
    return AbstractTerm.hasTag(value, tag) ? (Terms) value : null;
  }

  private boolean isEqualTo(Object value, Activation call) {
    return Equality.same(
        symbol != null ? symbol : call.objects[register], value, call.machine.budget);
  }
}
