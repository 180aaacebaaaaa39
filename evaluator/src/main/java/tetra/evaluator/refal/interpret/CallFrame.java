package tetra.evaluator.refal.interpret;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Host;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.refal.value.PrintedValue;
import tetra.evaluator.result.Binding;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.parser.text.Location;

/** A call as a probe sees it. */
final class CallFrame extends Frame {
  /** What the argument is shown as until a sentence matches it. */
  private static final String ARGUMENT = "<…>";

  private final Machine machine;
  private final @Nullable String name;
  private final Location definition;

  /** That of the sentence being tried. */
  CodeOrigin origin;

  /** As they were at the latest step; null before the first. */
  @Nullable List<Binding> variables;

  CallFrame(
      Machine machine,
      @Nullable String name,
      Location definition,
      CodeOrigin origin,
      @Nullable Object argument) {
    super(argument == null ? null : new PrintedValue(argument));
    this.machine = machine;
    this.name = name;
    this.definition = definition;
    this.origin = origin;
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
    Value argument = argument();
    if (variables != null) {
      return variables;
    }
    return argument == null ? List.of() : List.of(new Binding(ARGUMENT, argument));
  }

  @Override
  public Outcome evaluate(Location expression, Host host) {
    Map<String, Object> values = new LinkedHashMap<>();
    if (variables != null) {
      variables.forEach(each -> values.put(each.name(), ((PrintedValue) each.value()).value()));
    }
    return DebugEvaluation.evaluate(machine, origin, values, expression, host);
  }
}
