package tetra.evaluator.refal.interpret;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.refal.tree.Sentence;

/**
 * A sentence, linked to those after it. The list never changes, so a running call keeps its own.
 */
public final class Rule {
  private final Sentence sentence;
  private final CodeOrigin origin;
  private final @Nullable Rule next;
  private @Nullable Plan plan;
  private @Nullable Plan detailedPlan;

  private Rule(Sentence sentence, CodeOrigin origin, @Nullable Rule next) {
    this.sentence = sentence;
    this.origin = origin;
    this.next = next;
  }

  /** Puts sentences before a list. */
  public static @Nullable Rule listOf(
      List<Sentence> sentences, CodeOrigin origin, @Nullable Rule rest) {
    Rule first = rest;
    for (int i = sentences.size() - 1; i >= 0; i--) {
      first = new Rule(sentences.get(i), origin, first);
    }
    return first;
  }

  public Sentence sentence() {
    return sentence;
  }

  public CodeOrigin origin() {
    return origin;
  }

  public @Nullable Rule next() {
    return next;
  }

  Plan detailedPlan() {
    if (detailedPlan == null) {
      detailedPlan = origin.lowering(true).plan(sentence, ArgumentFormat.WHOLE);
    }
    return detailedPlan;
  }

  Plan plan() {
    if (plan == null) {
      plan = origin.lowering(false).plan(sentence, ArgumentFormat.WHOLE);
    }
    return plan;
  }
}
