package tetra.parser.refal.tree;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.text.Span;

/**
 * A rewriting rule.
 *
 * @param span without the semicolon
 */
public record Sentence(Span span, Expression pattern, List<Condition> conditions, Clause ending) {
  /** Those of the conditions, then the ending. */
  public List<Clause> clauses() {
    List<Clause> clauses = new ArrayList<>();
    for (Condition condition : conditions) {
      clauses.add(condition.clause());
    }
    clauses.add(ending);
    return clauses;
  }

  /** Its own, then those of the conditions. */
  public List<Expression> patterns() {
    List<Expression> patterns = new ArrayList<>(List.of(pattern));
    for (Condition condition : conditions) {
      patterns.add(condition.pattern());
    }
    return patterns;
  }

  /** The conditions before the first assignment, whose failure leads to the next sentence. */
  public List<Condition> guards() {
    int count = 0;
    while (count < conditions.size() && !conditions.get(count).isAssignment()) {
      count++;
    }
    return conditions.subList(0, count);
  }

  /** The sentences of its blocks and nested functions, in text order. */
  public List<Sentence> inner() {
    List<Sentence> inner = new ArrayList<>();
    for (Clause clause : clauses()) {
      for (Body function : clause.result().functions()) {
        inner.addAll(function.sentences());
      }
      for (Body block : clause.blocks()) {
        inner.addAll(block.sentences());
      }
    }
    return inner;
  }
}
