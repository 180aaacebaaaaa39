package tetra.parser.refal.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.Term;

/** A pattern with one item for each symbol, to compare with other patterns. */
final class FlatPattern {
  /** Bounds both the time of a comparison and the depth of its recursion. */
  private static final int MAX_STEPS = 500;

  /** Each is a bracket, a variable, or a symbol after a mark of its kind. */
  private final List<String> items = new ArrayList<>();

  private final Map<String, String> renamed = new HashMap<>();

  FlatPattern(Expression pattern) {
    pattern.walk(
        new Expression.Visitor() {
          @Override
          public void enter(Term term) {
            if (term instanceof Term.Literal literal) {
              add(literal.token());
            } else if (term instanceof Term.Variable variable) {
              items.add(nameOf(variable));
            } else if (term instanceof Term.Pointer pointer) {
              items.add("&" + pointer.name().value());
            } else if (term instanceof Term.Abstract tagged) {
              items.add("(" + tagged.tag().value());
            } else {
              items.add("(");
            }
          }

          @Override
          public void leave(Term term) {
            if (term instanceof Term.Bracketed || term instanceof Term.Abstract) {
              items.add(")");
            }
          }
        });
  }

  /** A variable that is always new gets a name that no other has. */
  private String nameOf(Term.Variable variable) {
    if (variable.isAlwaysNew()) {
      renamed.put(variable.name(), variable.name() + " " + variable.span().start());
    }
    return renamed.getOrDefault(variable.name(), variable.name());
  }

  private void add(RefalToken literal) {
    switch (literal.kind()) {
      case CHARACTERS -> literal.value().codePoints().forEach(c -> items.add("'" + c));
      case MACRODIGIT -> items.add(literal.value());
      default -> items.add("\"" + literal.value());
    }
  }

  /**
   * Whether this matches everything that the other does. When in doubt, it says no.
   *
   * @param outer the variables that have a value before either pattern is tried
   */
  boolean covers(FlatPattern other, Set<String> outer) {
    return new Comparison(other.items, outer).match(0, 0);
  }

  /** Matches this pattern against the other one as if that were data. */
  private final class Comparison {
    private final List<String> data;
    private final Set<String> outer;
    private final Map<String, List<String>> taken = new HashMap<>();
    private int steps;

    Comparison(List<String> data, Set<String> outer) {
      this.data = data;
      this.outer = outer;
    }

    boolean match(int index, int at) {
      if (index == items.size() || ++steps > MAX_STEPS) {
        return index == items.size() && at == data.size();
      }
      String item = items.get(index);
      char kind = item.charAt(0);
      List<String> known =
          "ste".indexOf(kind) < 0 || outer.contains(item) ? List.of(item) : taken.get(item);
      if (known != null) {
        int end = at + known.size();
        return end <= data.size() && data.subList(at, end).equals(known) && match(index + 1, end);
      }
      for (int end = kind == 'e' ? at : endOfTerm(at);
          end >= 0 && steps <= MAX_STEPS;
          end = kind == 'e' ? endOfTerm(end) : -1) {
        if (kind == 'e' || (kind == 's' ? "te(" : "e").indexOf(data.get(at).charAt(0)) < 0) {
          taken.put(item, data.subList(at, end));
          if (match(index + 1, end)) {
            return true;
          }
        }
      }
      taken.remove(item);
      return false;
    }

    /** Gives -1 where no term starts. */
    private int endOfTerm(int start) {
      int depth = 0;
      for (int at = start; at < data.size() && depth >= 0; at++) {
        depth += data.get(at).startsWith("(") ? 1 : data.get(at).equals(")") ? -1 : 0;
        if (depth == 0) {
          return at + 1;
        }
      }
      return -1;
    }
  }
}
