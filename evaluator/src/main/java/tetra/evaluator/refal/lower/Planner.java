package tetra.evaluator.refal.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tetra.evaluator.refal.interpret.ArgumentFormat;
import tetra.evaluator.refal.interpret.CallSite;
import tetra.evaluator.refal.interpret.CodeOrigin;
import tetra.evaluator.refal.interpret.Lowering;
import tetra.evaluator.refal.interpret.MatchOperation;
import tetra.evaluator.refal.interpret.Piece;
import tetra.evaluator.refal.interpret.Plan;
import tetra.evaluator.refal.interpret.Rule;
import tetra.parser.refal.tree.Clause;
import tetra.parser.refal.tree.Condition;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.Sentence;

/** Compiles sentences and expressions whose variables are all bound. */
public final class Planner implements Lowering {
  private final CodeOrigin origin;
  private final boolean detailed;

  public Planner(CodeOrigin origin, boolean detailed) {
    this.origin = origin;
    this.detailed = detailed;
  }

  @Override
  public Plan plan(Rule rule, ArgumentFormat format) {
    SentencePlanner planner = new SentencePlanner(new PatternPlanner(origin, format.parts()));
    return planner.plan(rule.sentence(), rule.pattern(), format, 0, CallSite.Role.TAIL);
  }

  @Override
  public List<Piece> expression(Expression expression, Map<String, Piece> variables) {
    PatternPlanner nothingMatched = new PatternPlanner(origin, 0);
    for (Map.Entry<String, Piece> variable : variables.entrySet()) {
      nothingMatched.scope.give(variable.getKey(), variable.getValue());
    }
    return new SentencePlanner(nothingMatched).result(expression, CallSite.Role.RESULT);
  }

  /** Plans one sentence, and counts the registers that its blocks need. */
  private final class SentencePlanner {
    private final PatternPlanner matcher;
    private int objects;
    private int numbers;

    SentencePlanner(PatternPlanner matcher) {
      this.matcher = matcher;
    }

    /** The role is that of a call which ends the sentence. */
    Plan plan(
        Sentence sentence,
        Expression pattern,
        ArgumentFormat format,
        int input,
        CallSite.Role role) {
      match(pattern, format, input, true);
      List<Condition> conditions = sentence.conditions();
      int guards = sentence.guards().size();
      for (int i = 0; i < conditions.size(); i++) {
        Condition condition = conditions.get(i);
        Clause clause = condition.clause();
        if (condition.isAssignment()) {
          announceChoice(input, i == guards, clause);
        }
        int value = evaluate(clause, clause.blocks().size());
        if (condition.isAssignment()) {
          Sentence rest =
              new Sentence(
                  sentence.span(),
                  condition.pattern(),
                  conditions.subList(i + 1, conditions.size()),
                  sentence.ending());
          matcher.ops.add(
              new MatchOperation.Assign(
                  value, new Plan.DeadEnd(origin, clause.span(), List.of(rest), true)));
        }
        match(condition.pattern(), ArgumentFormat.WHOLE, value, false);
      }
      Clause ending = sentence.ending();
      announceChoice(input, guards == conditions.size(), ending);
      int last = ending.blocks().size() - 1;
      List<Piece> result =
          last > 0
              ? List.of(new Piece.Held(evaluate(ending, last), false))
              : result(ending.result(), last < 0 ? role : CallSite.Role.CONDITION);
      Plan.Block block = last < 0 ? null : block(ending, last, matcher.objects++, role);
      return new Plan(
          sentence,
          matcher.ops,
          result,
          block,
          Math.max(objects, matcher.objects),
          Math.max(numbers, matcher.numbers));
    }

    private void match(Expression pattern, ArgumentFormat format, int input, boolean isFirst) {
      matcher.match(pattern, format, input);
      if (detailed) {
        matcher.ops.add(new MatchOperation.Matched(matcher.scope.variables(), isFirst));
      }
    }

    private void announceChoice(int input, boolean isFirst, Clause next) {
      if (detailed) {
        matcher.ops.add(new MatchOperation.Chosen(input, isFirst, next.result().span()));
      }
    }

    /** Evaluates a result and so many of its blocks, and gives the register of the value. */
    private int evaluate(Clause clause, int blocks) {
      int value = matcher.objects++;
      matcher.ops.add(
          new MatchOperation.Evaluate(result(clause.result(), CallSite.Role.CONDITION), value));
      for (int i = 0; i < blocks; i++) {
        int subject = value;
        value = matcher.objects++;
        matcher.ops.add(
            new MatchOperation.Apply(block(clause, i, subject, CallSite.Role.CONDITION), value));
      }
      return value;
    }

    private Plan.Block block(Clause clause, int index, int subject, CallSite.Role role) {
      List<Sentence> sentences = clause.blocks().get(index).sentences();
      List<Plan> plans = new ArrayList<>();
      for (Sentence each : sentences) {
        Plan plan =
            new SentencePlanner(new PatternPlanner(matcher))
                .plan(each, each.pattern(), ArgumentFormat.WHOLE, subject, role);
        plans.add(plan);
        objects = Math.max(objects, plan.objects());
        numbers = Math.max(numbers, plan.numbers());
      }
      return new Plan.Block(
          subject, plans, new Plan.DeadEnd(origin, clause.spanWith(index), sentences, false));
    }

    List<Piece> result(Expression expression, CallSite.Role role) {
      return new ResultPlanner(origin, detailed && !origin.generated(), matcher)
          .pieces(expression.terms(), role, null);
    }
  }
}
