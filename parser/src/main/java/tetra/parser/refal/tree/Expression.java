package tetra.parser.refal.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.text.Span;

/** A pattern or a result. */
public record Expression(Span span, List<Term> terms) {
  /** Hears of each term in text order. */
  public interface Visitor {
    void enter(Term term);

    /** Comes after all that is inside the term. */
    default void leave(Term term) {}
  }

  private record Level(List<Term> row, int index, @Nullable Level outer) {}

  /** Takes no stack for the depth of brackets. */
  public void walk(Visitor visitor) {
    Level open = null;
    List<Term> row = terms;
    for (int index = 0; ; index++) {
      if (index < row.size()) {
        Term term = row.get(index);
        visitor.enter(term);
        List<Term> inside = term.inside();
        if (inside.isEmpty()) {
          visitor.leave(term);
        } else {
          open = new Level(row, index, open);
          row = inside;
          index = -1;
        }
      } else if (open != null) {
        row = open.row;
        index = open.index;
        open = open.outer;
        visitor.leave(row.get(index));
      } else {
        return;
      }
    }
  }

  /** The terms at every depth of brackets, in text order. */
  public List<Term> allTerms() {
    List<Term> all = new ArrayList<>();
    walk(all::add);
    return all;
  }

  /** Each occurrence of a variable, in text order. */
  public List<Term.Variable> variables() {
    List<Term.Variable> variables = new ArrayList<>();
    walk(
        term -> {
          if (term instanceof Term.Variable variable) {
            variables.add(variable);
          }
        });
    return variables;
  }

  /** The nested functions, without those inside them. */
  public List<Body> functions() {
    List<Body> bodies = new ArrayList<>();
    for (Term term : allTerms()) {
      if (term instanceof Term.Nested nested) {
        bodies.add(nested.body());
      }
    }
    return bodies;
  }
}
