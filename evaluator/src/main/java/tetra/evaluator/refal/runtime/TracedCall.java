package tetra.evaluator.refal.runtime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Host;
import tetra.evaluator.Outcome;
import tetra.evaluator.debug.Binding;
import tetra.evaluator.debug.Frame;
import tetra.evaluator.debug.Tracer;
import tetra.evaluator.refal.plan.Op;
import tetra.evaluator.refal.plan.Piece;
import tetra.evaluator.refal.plan.Plan;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.Printed;
import tetra.evaluator.refal.value.Sequence;
import tetra.parser.refal.tree.Body;
import tetra.parser.refal.tree.Condition;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.Lexeme;
import tetra.parser.refal.tree.Sentence;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/**
 * A call under the debugger. It can pause on a sentence whose pattern has matched, on its result
 * once the conditions hold, and on each call whose argument is ready.
 */
public final class TracedCall extends Activation implements Frame {
  /** What the argument is shown as until a sentence matches it. */
  private static final String ARGUMENT = "<…>";

  private final Tracer tracer;
  private final @Nullable String name;
  private final Location definition;
  private Origin origin;
  private List<Plan.Variable> variables = List.of();
  private List<Binding> shown = List.of();
  private @Nullable Span latest;

  private TracedCall(
      Machine machine,
      int depth,
      Tracer tracer,
      @Nullable String name,
      Location definition,
      Origin origin) {
    super(machine, depth);
    this.tracer = tracer;
    this.name = name;
    this.definition = definition;
    this.origin = origin;
  }

  static Object run(Routine routine, Machine machine, int depth, Object argument, Tracer tracer) {
    Origin origin = machine.sites[depth].origin();
    Rule first = routine.rules();
    TracedCall frame =
        new TracedCall(
            machine,
            depth,
            tracer,
            routine.name(),
            routine.location(),
            first == null ? origin : first.origin());
    frame.shown = List.of(new Binding(ARGUMENT, new Printed(argument)));
    tracer.enter(frame);
    Object result = frame.run(routine, argument);
    if (result != Machine.UNFINISHED) {
      tracer.leave(frame, new Printed(result));
    }
    return result;
  }

  static Object topLevel(
      Machine machine, Origin origin, Span span, List<Piece> pieces, Tracer tracer) {
    TracedCall frame = new TracedCall(machine, 0, tracer, null, origin.source().at(span), origin);
    tracer.enter(frame);
    Object result = frame.value(pieces);
    tracer.leave(frame, new Printed(result));
    return result;
  }

  /** Adds the places in a body where a call can pause. */
  public static void addSteps(Body body, List<Span> steps) {
    for (Sentence sentence : body.sentences()) {
      steps.add(sentence.span());
      for (Condition condition : sentence.conditions()) {
        addCalls(condition.result(), steps);
      }
      if (!sentence.conditions().isEmpty()) {
        steps.add(sentence.result().span());
      }
      addCalls(sentence.result(), steps);
      Body block = sentence.block();
      if (block != null) {
        addSteps(block, steps);
      }
    }
  }

  private static void addCalls(Expression result, List<Span> steps) {
    List<Lexeme> items = result.items();
    int[] partners = result.partners();
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i).is(Lexeme.Kind.OPEN_CALL)) {
        steps.add(items.get(i).span().union(items.get(partners[i]).span()));
      }
    }
  }

  @Override
  void trying(Origin ofSentence) {
    origin = ofSentence;
  }

  @Override
  void matched(Plan plan, Op.Matched state) {
    variables = state.variables();
    if (state.isFirstPattern()) {
      step(plan.sentence().span());
    }
  }

  @Override
  void chosen(Plan plan, Origin from, Object input) {
    if (!plan.sentence().conditions().isEmpty()) {
      step(plan.sentence().result().span());
    }
  }

  @Override
  Object call(Site site, Object argument) {
    stepOn(site);
    return super.call(site, argument);
  }

  /** The frame goes only if the next one will give its whole result. */
  @Override
  Object lastCall(Object before, Site site, Object argument) {
    if (!Sequence.isEmpty(before) || !(site.callee() instanceof Routine)) {
      return Joins.join(before, call(site, argument));
    }
    stepOn(site);
    tracer.tailCall();
    return super.lastCall(before, site, argument);
  }

  /** A result that is just one call has had its step. */
  private void stepOn(Site site) {
    if (!site.span().equals(latest)) {
      step(site.span());
    }
  }

  /** Takes the values now, since matching goes on to reuse the registers. */
  private void step(Span span) {
    List<Binding> bindings = new ArrayList<>(variables.size());
    for (Plan.Variable variable : variables) {
      bindings.add(new Binding(variable.binder().value(), new Printed(value(variable.value()))));
    }
    shown = bindings;
    latest = span;
    tracer.step(origin.source().at(span));
  }

  @Override
  public @Nullable String name() {
    return name;
  }

  @Override
  public Location definition() {
    return definition;
  }

  @Override
  public List<Binding> locals() {
    return shown;
  }

  @Override
  public Outcome evaluate(Location expression, Host host) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Binding binding : shown) {
      if (!binding.name().equals(ARGUMENT)) {
        values.put(binding.name(), ((Printed) binding.value()).value());
      }
    }
    return Aside.evaluate(machine, origin, values, expression, host);
  }
}
