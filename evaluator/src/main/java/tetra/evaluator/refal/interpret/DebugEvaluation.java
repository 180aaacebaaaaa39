package tetra.evaluator.refal.interpret;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tetra.evaluator.host.Host;
import tetra.evaluator.host.Supervisor;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.PrintedValue;
import tetra.evaluator.result.Outcome;
import tetra.parser.refal.resolve.DebugExpression;
import tetra.parser.refal.tree.Clause;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.Sentence;
import tetra.parser.refal.tree.Term;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/** Answers a debugger's {@link DebugExpression} on a machine of its own, beside a paused one. */
final class DebugEvaluation {
  private DebugEvaluation() {}

  static Outcome evaluate(
      Machine paused, CodeOrigin origin, Map<String, Object> variables, Location text, Host host) {
    DebugExpression question =
        DebugExpression.read(
            paused.program(), text, origin.namespace().module(), variables.keySet());
    if (!question.blockers().isEmpty()) {
      return Outcome.rejected(question.blockers());
    }
    CodeOrigin within = new CodeOrigin(origin.namespace(), text.source(), null, false);
    Map<String, Piece> pieces = new HashMap<>();
    variables.forEach((name, value) -> pieces.put(name, new Piece.Constant(value)));
    return Supervisor.supervise(
        host,
        text,
        budget -> {
          Machine machine = new Machine(paused.linker, host, budget, Reporter.silent());
          machine.context.shareStoreOf(paused.context);
          Outcome outcome =
              machine.evaluate(
                  List.of(), new Machine.Task(within, question.result(), pieces), List.of());
          Expression pattern = question.pattern();
          return pattern != null && outcome.value() instanceof PrintedValue subject
              ? Outcome.of(
                  new PrintedValue(match(machine, within, variables, pattern, subject.value())))
              : outcome;
        });
  }

  /**
   * Calls <code>{ (variables) pattern = True; e.Other = False }</code>, in which the brackets bind
   * the variables that already have values.
   */
  private static Object match(
      Machine machine,
      CodeOrigin origin,
      Map<String, Object> variables,
      Expression pattern,
      Object subject) {
    Span span = pattern.span();
    List<Object> values = new ArrayList<>();
    variables.forEach(
        (name, value) -> values.add(name.startsWith("e") ? Brackets.around(value) : value));
    Term other =
        new Term.Variable(new RefalToken(RefalToken.Kind.VARIABLE, span, "e.Other"), false);
    List<Sentence> sentences =
        List.of(
            sentence(Rule.binding(variables.keySet(), pattern), "True"),
            sentence(new Expression(span, List.of(other)), "False"));
    CodeOrigin own = new CodeOrigin(origin.namespace(), origin.source(), ":", false);
    Routine test =
        machine.linker.routine(
            own, origin.source().at(span), Rule.listOf(sentences, own, null), List.of());
    CallSite site = new CallSite(test, origin, span, CallSite.Role.RESULT, null);
    return machine.call(site, 0, Joins.join(Brackets.wrap(values.toArray()), subject));
  }

  private static Sentence sentence(Expression pattern, String word) {
    Span span = pattern.span();
    return new Sentence(
        span,
        pattern,
        List.of(),
        Clause.ofResult(new Expression(span, List.of(new Term.Given(span, word)))));
  }
}
