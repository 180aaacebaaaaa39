package tetra.evaluator.refal.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.refal.interpret.ArgumentFormat;
import tetra.evaluator.refal.interpret.CallSite;
import tetra.evaluator.refal.interpret.CodeOrigin;
import tetra.evaluator.refal.interpret.Lowering;
import tetra.evaluator.refal.interpret.MatchOperation;
import tetra.evaluator.refal.interpret.Piece;
import tetra.evaluator.refal.interpret.Plan;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Element;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.Sequence;
import tetra.parser.refal.tree.Body;
import tetra.parser.refal.tree.Condition;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.Sentence;
import tetra.parser.text.Span;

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
    matcher.match(Element.parse(sentence.pattern()), format, input);
    List<Plan.Variable> variables = announce(sentence.pattern(), outer, matcher, true);
    for (Condition condition : sentence.conditions()) {
      int value = matcher.objects++;
      matcher.ops.add(
          new MatchOperation.Evaluate(
              result(condition.result(), matcher, CallSite.Role.CONDITION), value));
      matcher.match(Element.parse(condition.pattern()), ArgumentFormat.WHOLE, value);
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
    for (RefalToken item : pattern.items()) {
      if (item.is(RefalToken.Kind.VARIABLE) && seen.add(item.value())) {
        variables.add(
            new Plan.Variable(item, Objects.requireNonNull(matcher.bound.get(item.value()))));
      }
    }
    matcher.ops.add(new MatchOperation.Matched(variables, isFirst));
    return variables;
  }

  private List<Piece> result(Expression expression, PatternPlanner matcher, CallSite.Role role) {
    return detailed
        ? written(
            expression.items(),
            expression.partners(),
            0,
            expression.items().size(),
            matcher,
            role,
            null)
        : pieces(Element.parse(expression), matcher, role, null);
  }

  private List<Piece> written(
      List<RefalToken> items,
      int[] partners,
      int start,
      int end,
      PatternPlanner matcher,
      CallSite.Role role,
      @Nullable CallSite around) {
    List<Piece> pieces = new ArrayList<>();
    CallSite.Role inner = role == CallSite.Role.TAIL ? CallSite.Role.RESULT : role;
    for (int i = start; i < end; i = partners[i] + 1) {
      RefalToken item = items.get(i);
      int last = partners[i];
      Span span = item.span().union(items.get(last).span());
      if (item.is(RefalToken.Kind.OPEN_CALL)) {
        CallSite site = origin.site(item.value(), span, last == end - 1 ? role : inner, around);
        pieces.add(
            new Piece.Call(site, written(items, partners, i + 1, last, matcher, inner, site)));
      } else if (item.is(RefalToken.Kind.OPEN)) {
        List<Piece> inside = written(items, partners, i + 1, last, matcher, inner, around);
        pieces.add(new Piece.Reported(span, new Piece.Bracket(inside)));
      } else {
        List<Element> symbols = Element.parse(new Expression(span, List.of(item)));
        for (Piece piece : pieces(symbols, matcher, inner, around)) {
          pieces.add(new Piece.Reported(span, piece));
        }
      }
    }
    return pieces;
  }

  /** Folds each run of constants into one. The role {@code TAIL} goes to a last call only. */
  private List<Piece> pieces(
      List<Element> elements,
      PatternPlanner matcher,
      CallSite.Role role,
      @Nullable CallSite around) {
    List<Piece> pieces = new ArrayList<>();
    List<Object> constants = new ArrayList<>();
    CallSite.Role inner = role == CallSite.Role.TAIL ? CallSite.Role.RESULT : role;
    for (int i = 0; i < elements.size(); i++) {
      Element element = elements.get(i);
      Piece piece;
      if (element instanceof Element.Literal literal) {
        piece = new Piece.Constant(literal.symbol());
      } else if (element instanceof Element.Variable variable) {
        piece = Objects.requireNonNull(matcher.bound.get(variable.name()));
      } else if (element instanceof Element.Nested nested) {
        piece = bracket(pieces(nested.inside(), matcher, inner, around), matcher);
      } else {
        Element.Invocation call = (Element.Invocation) element;
        CallSite site =
            origin.site(call.name(), call.span(), i == elements.size() - 1 ? role : inner, around);
        piece = new Piece.Call(site, pieces(call.argument(), matcher, inner, site));
      }
      if (piece instanceof Piece.Constant constant) {
        constants.add(constant.value());
      } else {
        flush(constants, pieces);
        pieces.add(piece);
      }
    }
    flush(constants, pieces);
    return pieces;
  }

  private static Piece bracket(List<Piece> written, PatternPlanner matcher) {
    List<Piece> inside = new ArrayList<>();
    for (Piece piece : written) {
      Piece both = inside.isEmpty() ? null : matcher.reunited(inside.get(inside.size() - 1), piece);
      if (both == null) {
        inside.add(piece);
      } else {
        inside.set(inside.size() - 1, both);
      }
    }
    if (inside.isEmpty()) {
      return new Piece.Constant(Brackets.around(Sequence.EMPTY));
    }
    return inside.size() == 1 && inside.get(0) instanceof Piece.Constant constant
        ? new Piece.Constant(Brackets.around(constant.value()))
        : new Piece.Bracket(inside);
  }

  private static void flush(List<Object> constants, List<Piece> pieces) {
    if (!constants.isEmpty()) {
      pieces.add(new Piece.Constant(Joins.all(constants.toArray())));
      constants.clear();
    }
  }
}
