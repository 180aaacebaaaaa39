package tetra.evaluator.refal.interpret;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.PrintedValue;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.result.Binding;
import tetra.parser.refal.tree.Clause;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.Sentence;
import tetra.parser.refal.tree.Term;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/**
 * A call that reports to the probe. Its steps are a sentence whose pattern has matched, its result
 * once the conditions hold, and each call whose argument is ready.
 */
public final class WatchedCall extends Activation {
  private final Reporter reporter;
  private final CallFrame frame;
  private List<Plan.Variable> variables = List.of();
  private List<Node> values = List.of();
  private @Nullable Span latest;

  /** The result of the chosen sentence. */
  private @Nullable Span result;

  private WatchedCall(Machine machine, int depth, CallFrame frame) {
    super(machine, depth);
    this.reporter = Objects.requireNonNull(machine.reporter);
    this.frame = frame;
  }

  /** Gives the result, or {@link Machine#UNFINISHED}. */
  static Object run(Routine routine, Machine machine, int depth, Object argument) {
    Rule first = routine.rules();
    CodeOrigin origin = first == null ? routine.origin() : first.origin();
    CallFrame frame =
        new CallFrame(machine, routine.name(), routine.location(), origin, routine.shown(argument));
    WatchedCall call = new WatchedCall(machine, depth, frame);
    if (!call.reporter.enter(frame)) {
      routine.setWatched(false);
      return routine.call(machine, depth, argument);
    }
    return call.leave(call.run(routine, ArgumentFormat.WHOLE, new Object[] {argument}));
  }

  static Object topLevel(
      Machine machine, CodeOrigin origin, Expression expression, Map<String, Piece> variables) {
    CallFrame frame =
        new CallFrame(machine, null, origin.source().at(expression.span()), origin, null);
    WatchedCall call = new WatchedCall(machine, 0, frame);
    call.reporter.enter(frame);
    return call.leave(
        call.value(origin.lowering(frame.hasDetails()).expression(expression, variables), true));
  }

  private Object leave(Object value) {
    if (value != Machine.UNFINISHED) {
      if (result != null) {
        report(result, Probe.Role.RESULT, value);
      }
      reporter.leave(frame, new PrintedValue(value));
    }
    return value;
  }

  /** Adds the places in some sentences where a call can pause. */
  public static void addSteps(List<Sentence> sentences, List<Span> steps) {
    for (Sentence sentence : sentences) {
      steps.add(sentence.span());
      for (Clause clause : sentence.clauses()) {
        if (!sentence.conditions().isEmpty()
            && (clause.afterEquals() || clause.span().equals(sentence.ending().span()))) {
          steps.add(clause.result().span());
        }
        for (Term term : clause.result().allTerms()) {
          if (term instanceof Term.Call || term instanceof Term.IndirectCall) {
            steps.add(term.span());
          }
        }
      }
      addSteps(sentence.inner(), steps);
    }
  }

  @Override
  SentenceCode codeOf(Rule rule) {
    frame.origin = rule.origin();
    return rule.watchedCode(frame.hasDetails());
  }

  @Override
  void matched(Plan plan, MatchOperation.Matched state, List<Node> nodes) {
    variables = state.variables();
    values = nodes;
    if (state.isFirstPattern()) {
      step(plan.sentence().span());
    }
  }

  @Override
  void chosen(Plan plan, MatchOperation.Chosen state, Object input) {
    if (!frame.origin.generated()) {
      result = state.next();
      if (state.isFirst()) {
        reporter.probe.chose(
            frame,
            at(plan.sentence().span()),
            new PrintedValue(state.input() == 0 ? frame.origin.withoutCaptured(input) : input));
      }
      for (int i = 0; i < variables.size(); i++) {
        Plan.Variable variable = variables.get(i);
        // A captured variable has no binder in this function.
        if (variable.binder().span().length() > 0) {
          reporter.probe.bound(
              frame, at(variable.binder().span()), new PrintedValue(values.get(i).evaluate(this)));
        }
      }
    }
    if (!plan.sentence().conditions().isEmpty()) {
      step(state.next());
    }
  }

  @Override
  void reported(Piece.Reported piece, Object value) {
    Probe.Role role =
        piece.piece() instanceof Piece.Bracket || piece.piece() instanceof Piece.Wrapped
            ? Probe.Role.COMPUTED
            : Probe.Role.PLAIN;
    report(piece.span(), role, value);
  }

  @Override
  Object call(CallSite site, Object argument) {
    stepOn(site);
    return report(site.span(), Probe.Role.COMPUTED, super.call(site, argument));
  }

  /** The frame goes only if the next one will give its whole result. */
  @Override
  Object lastCall(Object before, CallSite site, Object argument) {
    // With details, a call by name keeps its caller, which tells a debugger's user how it came
    // about.
    boolean entersFrame =
        (!frame.hasDetails()
                || site.callee() instanceof Routine
                || site.callee() instanceof Dispatcher)
            && site.callee().leadsToRoutine(machine, site, argument);
    if (frame.waitsForResult() || !Sequence.isEmpty(before) || !entersFrame) {
      return Joins.join(before, call(site, argument));
    }
    stepOn(site);
    reporter.tailCall();
    return machine.postpone(site, site.callee(), argument);
  }

  /** A result that is just one call has had its step. */
  private void stepOn(CallSite site) {
    if (!site.span().equals(latest)) {
      step(site.span());
    }
  }

  /** Takes the values now, since matching goes on to reuse the registers. */
  private void step(Span span) {
    if (frame.hasDetails()) {
      List<Binding> bindings = new ArrayList<>(variables.size());
      for (int i = 0; i < variables.size(); i++) {
        Plan.Variable variable = variables.get(i);
        if (variable.visible()) {
          bindings.add(
              new Binding(
                  variable.binder().value(), new PrintedValue(values.get(i).evaluate(this))));
        }
      }
      frame.variables = bindings;
      latest = span;
      reporter.probe.step(frame, at(span));
    }
  }

  private Object report(Span span, Probe.Role role, Object value) {
    if (frame.hasDetails() && !frame.origin.generated()) {
      reporter.probe.value(frame, at(span), role, new PrintedValue(value));
    }
    return value;
  }

  private Location at(Span span) {
    return frame.origin.source().at(span);
  }
}
