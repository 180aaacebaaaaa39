package tetra.evaluator.pifagor.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Host;
import tetra.evaluator.Observer;
import tetra.evaluator.Outcome;
import tetra.evaluator.Value;
import tetra.evaluator.debug.Binding;
import tetra.evaluator.debug.Frame;
import tetra.evaluator.pifagor.value.Printed;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/** A call as a debugger sees it. Its delayed lists and handlers bind their names here too. */
final class TracedCall implements Frame, Observer.Call {
  private final Tracing tracing;
  private final Layout layout;

  /** For a local function, the call that defined it. */
  private final @Nullable TracedCall enclosing;

  private final Map<Span, Value> bound = new HashMap<>();

  Node.@Nullable Step latest;

  TracedCall(Tracing tracing, Layout layout, @Nullable TracedCall enclosing) {
    this.tracing = tracing;
    this.layout = layout;
    this.enclosing = enclosing;
  }

  void reach(Node.Step step) {
    latest = step;
    tracing.tracer.step(step.place());
  }

  @Override
  public void bound(Location name, Value value) {
    bound.put(name.span(), value);
  }

  @Override
  public void returned(Value result) {}

  @Override
  public @Nullable String name() {
    return layout.owner;
  }

  @Override
  public Location definition() {
    return layout.ownerPlace;
  }

  @Override
  public List<Binding> locals() {
    if (latest == null) {
      return List.of();
    }
    List<Binding> locals = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Span step = latest.place().span();
    // The end, so that names bound in the middle of the step show as soon as they have a value.
    for (Target target : latest.tree().localsAt(step.end())) {
      Value value = valueOf(target);
      if (value != null && seen.add(target.name())) {
        locals.add(new Binding(target.name(), value));
      }
    }
    Collections.reverse(locals);
    return locals;
  }

  private @Nullable Value valueOf(Target target) {
    Value value = bound.get(target.span());
    return value != null || enclosing == null ? value : enclosing.valueOf(target);
  }

  @Override
  public List<Binding> globals() {
    return tracing.topLevel.constants();
  }

  @Override
  public Outcome evaluate(Location expression, Host host) {
    Map<String, Object> values = new HashMap<>();
    for (Binding local : locals()) {
      values.put(local.name(), ((Printed) local.value()).content());
    }
    return tracing.topLevel.evaluate(expression, definition().source(), values, host);
  }
}
