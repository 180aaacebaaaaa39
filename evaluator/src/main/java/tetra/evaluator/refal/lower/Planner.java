package tetra.evaluator.refal.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import tetra.evaluator.refal.interpret.ArgumentFormat;
import tetra.evaluator.refal.interpret.CallSite;
import tetra.evaluator.refal.interpret.CodeOrigin;
import tetra.evaluator.refal.interpret.Lowering;
import tetra.evaluator.refal.interpret.MatchOperation;
import tetra.evaluator.refal.interpret.Piece;
import tetra.evaluator.refal.interpret.Plan;
import tetra.parser.refal.tree.Body;
import tetra.parser.refal.tree.Condition;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.Sentence;
import tetra.parser.refal.tree.Term;

/** Compiles sentences and expressions whose variables are all bound. */
public final class Planner implements Lowering {
  private final CodeOrigin origin;

  private final boolean detailed;

  public Planner(CodeOrigin origin, boolean detailed) {
    this.origin = origin;
    this.detailed = detailed && !origin.generated();
  }

  @Override
  public Plan plan(Sentence sentence, ArgumentFormat format) {
    return plan(sentence, format, 0, new PatternPlanner(format.parts()), List.of());
  }

  @Override
  public List<Piece> expression(Expression expression, Map<String, Piece> variables) {
    PatternPlanner nothingMatched = new PatternPlanner(0);
    nothingMatched.bound.putAll(variables);
    return result(expression, nothingMatched, CallSite.Role.RESULT);
  }

  private Plan plan(
      Sentence sentence,
      ArgumentFormat format,
      int input,
      PatternPlanner matcher,
      List<Plan.Variable> outer) {
    matcher.match(Term.bySymbol(sentence.pattern().terms()), format, input);
    List<Plan.Variable> variables = announce(sentence.pattern(), outer, matcher, true);
    for (Condition condition : sentence.conditions()) {
      int value = matcher.objects++;
      matcher.ops.add(
          new MatchOperation.Evaluate(
              result(condition.result(), matcher, CallSite.Role.CONDITION), value));
      matcher.match(Term.bySymbol(condition.pattern().terms()), ArgumentFormat.WHOLE, value);
      variables = announce(condition.pattern(), variables, matcher, false);
    }
    Body block = sentence.block();
    List<Piece> result =
        result(
            sentence.result(),
            matcher,
            block == null ? CallSite.Role.TAIL : CallSite.Role.CONDITION);
    int subject = matcher.objects++;
    int objects = matcher.objects;
    int numbers = matcher.numbers;
    List<Plan> inner = new ArrayList<>();
    for (Sentence each : block == null ? List.<Sentence>of() : block.sentences()) {
      Plan plan = plan(each, ArgumentFormat.WHOLE, subject, new PatternPlanner(matcher), variables);
      inner.add(plan);
      objects = Math.max(objects, plan.objects());
      numbers = Math.max(numbers, plan.numbers());
    }
    return new Plan(sentence, matcher.ops, result, inner, subject, objects, numbers);
  }

  private static List<Plan.Variable> announce(
      Expression pattern, List<Plan.Variable> earlier, PatternPlanner matcher, boolean isFirst) {
    List<Plan.Variable> variables = new ArrayList<>(earlier);
    Set<String> seen = new HashSet<>();
    for (Plan.Variable variable : earlier) {
      seen.add(variable.binder().value());
    }
    for (Term.Variable each : pattern.variables()) {
      RefalToken item = each.token();
      if (seen.add(item.value())) {
        variables.add(
            new Plan.Variable(item, Objects.requireNonNull(matcher.bound.get(item.value()))));
      }
    }
    matcher.ops.add(new MatchOperation.Matched(variables, isFirst));
    return variables;
  }

  private List<Piece> result(Expression expression, PatternPlanner matcher, CallSite.Role role) {
    return new ResultPlanner(origin, detailed, matcher).pieces(expression.terms(), role, null);
  }
}
