package tetra.evaluator.pifagor.interpret;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Host;
import tetra.evaluator.pifagor.value.PrintedValue;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.result.Binding;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/** A call as a probe sees it. Its delayed lists and handlers bind their names here too. */
final class WatchedCall extends Frame {
  private final WatchedRun.TopLevel topLevel;
  private final FrameLayout layout;
  private final @Nullable WatchedCall enclosing;
  private Map<Span, Value> bound = Map.of();
  Node.@Nullable Step latest;

  WatchedCall(
      WatchedRun.TopLevel topLevel,
      FrameLayout layout,
      @Nullable Value argument,
      @Nullable WatchedCall enclosing) {
    super(argument);
    this.topLevel = topLevel;
    this.layout = layout;
    this.enclosing = enclosing;
  }

  /** Takes the names with which the call starts. A part of a call brings no new ones. */
  void start(Probe probe, Closure closure, Object argument) {
    CodeUnit unit = closure.unit;
    if (unit.detailedBody == null) {
      return;
    }
    bound = new HashMap<>();
    for (int i = 0; i < closure.captured.length; i++) {
      Object captured = closure.captured[i];
      bound.put(
          Objects.requireNonNull(unit.captures().get(i).name).span(),
          PrintedValue.of(captured instanceof MeteredRun.Timed timed ? timed.value() : captured));
    }
    Variable parameter = unit.parameter();
    if (parameter != null && parameter.name != null) {
      report(probe, parameter.name, Probe.Role.ARGUMENT, argument);
      bind(probe, parameter, argument);
    }
  }

  void step(Probe probe, Node.Step step) {
    if (hasDetails()) {
      latest = step;
      probe.step(this, step.place());
    }
  }

  void bind(Probe probe, Variable variable, Object value) {
    if (hasDetails() && variable.name != null) {
      PrintedValue shown = PrintedValue.of(value);
      bound.put(variable.name.span(), shown);
      probe.bound(this, variable.name, shown);
    }
  }

  void report(Probe probe, Location place, Probe.Role role, Object value) {
    if (hasDetails()) {
      probe.value(this, place, role, PrintedValue.of(value));
    }
  }

  /** Whether it has values to report after its last application, and so makes no tail call. */
  boolean reportsToTheEnd() {
    return hasDetails() && waitsForResult();
  }

  @Override
  public @Nullable Frame enclosing() {
    return enclosing;
  }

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
    return topLevel.constants();
  }

  @Override
  public Outcome evaluate(Location expression, Host host) {
    Map<String, Object> values = new HashMap<>();
    for (Binding local : locals()) {
      values.put(local.name(), ((PrintedValue) local.value()).content());
    }
    return topLevel.evaluate(expression, definition().source(), values, host);
  }
}
