package tetra.evaluator.refal.interpret;

import java.util.List;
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
}
