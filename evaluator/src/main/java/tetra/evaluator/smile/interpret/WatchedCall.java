package tetra.evaluator.smile.interpret;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Host;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.result.Binding;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.smile.value.PrintedValue;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.smile.tree.typed.Variable;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/** A call as a probe sees it. */
public final class WatchedCall extends Frame {
  /** Evaluates text that sees some variables of a call. */
  public interface Evaluator {
    Outcome evaluate(Location text, List<Variable> visible, Object[] slots, Host host);
  }

  private final Activation activation;
  private final LoadedProgram linker;
  private final @Nullable Frame enclosing;

  /** Its latest step. */
  Span latest;

  WatchedCall(
      Activation activation,
      LoadedProgram linker,
      @Nullable Object argument,
      @Nullable Frame enclosing) {
    super(argument == null ? null : PrintedValue.of(argument));
    this.activation = activation;
    this.linker = linker;
    this.enclosing = enclosing;
    latest = activation.routine.location().span();
  }

  /** The call that is running this routine's compiled code, if the probe hears of it. */
  static @Nullable WatchedCall running(Reporter reporter, Routine routine) {
    return reporter.top() instanceof WatchedCall call
            && !call.hasDetails()
            && call.activation.routine.equals(routine)
        ? call
        : null;
  }

  @Override
  public @Nullable Frame enclosing() {
    return enclosing;
  }

  @Override
  public @Nullable String name() {
    return activation.routine.kind() == Routine.Kind.EXPRESSION ? null : activation.routine.name();
  }

  @Override
  public Location definition() {
    return activation.routine.location();
  }

  @Override
  public List<Binding> locals() {
    List<Binding> locals = new ArrayList<>();
    Routine.Body body = Objects.requireNonNull(activation.routine.body());
    for (Variable variable : visible()) {
      boolean addsNothing =
          variable.name().equals("_")
              && (!body.elements().isEmpty() || variable.type() == Type.SIGNAL);
      if (!addsNothing) {
        locals.add(
            new Binding(variable.name(), PrintedValue.of(activation.slots[variable.slot()])));
      }
    }
    return locals;
  }

  @Override
  public List<Binding> globals() {
    return linker.computedConstants();
  }

  @Override
  public Outcome evaluate(Location expression, Host host) {
    return Objects.requireNonNull(linker.evaluator)
        .evaluate(expression, visible(), activation.slots, host);
  }

  private List<Variable> visible() {
    Routine.Body body = Objects.requireNonNull(activation.routine.body());
    List<Variable> outermostFirst = new ArrayList<>();
    body.captures().forEach(capture -> outermostFirst.add(capture.inner()));
    outermostFirst.add(body.whole());
    outermostFirst.addAll(body.elements());
    for (Term term = body.term();
        term != null;
        term =
            term.parts().stream()
                .filter(part -> part.span().encloses(latest))
                .findFirst()
                .orElse(null)) {
      for (Term.Step step :
          term instanceof Term.Block block ? block.steps() : List.<Term.Step>of()) {
        if (step.span().end() <= latest.start()) {
          outermostFirst.addAll(step.targets());
        }
      }
    }
    Map<String, Variable> byName = new LinkedHashMap<>();
    for (Variable variable : outermostFirst) {
      if (!variable.name().isEmpty() && activation.slots[variable.slot()] != null) {
        byName.remove(variable.name());
        byName.put(variable.name(), variable);
      }
    }
    return List.copyOf(byName.values());
  }
}
