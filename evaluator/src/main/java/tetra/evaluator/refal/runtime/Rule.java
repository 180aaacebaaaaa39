package tetra.evaluator.refal.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.refal.plan.Format;
import tetra.evaluator.refal.plan.Plan;
import tetra.parser.refal.tree.Sentence;

/**
 * A sentence, linked to those after it. The list never changes, so a running call keeps its own.
 */
public final class Rule {
  private final Sentence sentence;
  private final Origin origin;
  private final @Nullable Rule next;
  private @Nullable Plan plan;
  private @Nullable Plan detailedPlan;

  private Rule(Sentence sentence, Origin origin, @Nullable Rule next) {
    this.sentence = sentence;
    this.origin = origin;
    this.next = next;
  }

  /** Puts sentences before a list. */
  public static @Nullable Rule listOf(
      List<Sentence> sentences, Origin origin, @Nullable Rule rest) {
    Rule first = rest;
    for (int i = sentences.size() - 1; i >= 0; i--) {
      first = new Rule(sentences.get(i), origin, first);
    }
    return first;
  }

  public Sentence sentence() {
    return sentence;
  }

  public Origin origin() {
    return origin;
  }

  public @Nullable Rule next() {
    return next;
  }

  Plan detailedPlan() {
    if (detailedPlan == null) {
      detailedPlan = origin.lowering(true).plan(sentence, Format.WHOLE);
    }
    return detailedPlan;
  }

  Plan plan() {
    if (plan == null) {
      plan = origin.lowering(false).plan(sentence, Format.WHOLE);
    }
    return plan;
  }
}
