package tetra.parser.refal.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import tetra.parser.text.Span;

/** A pattern or a result. */
public record Expression(Span span, List<Term> terms) {
  /** Hears of each term in text order. */
  public interface Visitor {
    void enter(Term term);

    /** Comes after all that is inside the term. */
    default void leave(Term term) {}
  }

  private record Level(Term term, Iterator<Term> after) {}

  /** Takes no stack for the depth of brackets. */
  public void walk(Visitor visitor) {
    Deque<Level> open = new ArrayDeque<>();
    Iterator<Term> row = terms.iterator();
    while (row.hasNext() || !open.isEmpty()) {
      if (row.hasNext()) {
        Term term = row.next();
        visitor.enter(term);
        if (term.inside().isEmpty()) {
          visitor.leave(term);
        } else {
          open.push(new Level(term, row));
          row = term.inside().iterator();
        }
      } else {
        Level level = open.pop();
        visitor.leave(level.term);
        row = level.after;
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
    for (Term term : allTerms()) {
      if (term instanceof Term.Variable variable) {
        variables.add(variable);
      }
    }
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
