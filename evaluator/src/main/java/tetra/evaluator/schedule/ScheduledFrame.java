package tetra.evaluator.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Host;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.result.Binding;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** A call under a schedule, as a probe sees it. Its names get their values in any order. */
public final class ScheduledFrame extends Frame {
  private final Run run;
  private final @Nullable String name;
  private final Location definition;
  private final @Nullable Caller caller;
  private final @Nullable ScheduledFrame enclosing;
  private final List<Local> bound = new ArrayList<>(0);

  /** Its latest step. */
  @Nullable Location latest;

  /** What a frame needs of its language. */
  public interface Run {
    Value show(Object value);

    /**
     * What is ready when a container that still lacks elements is complete; null for other values.
     */
    @Nullable Cell awaitedBy(Object value);

    /** The top-level constants that have a value. */
    List<Binding> constants();

    /** The value or a copy that is safe to use outside the run; null if there can be none. */
    @Nullable Object detached(Object value);

    /** Evaluates in text order and on detached values, so that the paused run cannot notice. */
    Outcome evaluate(Location text, Source within, List<Local> locals, Host host);
  }

  /**
   * A parameter or a local name with its value.
   *
   * @param visible the text that can see it
   * @param variable the language's own description of it
   */
  public record Local(String name, Span visible, Object variable, Object value) {}

  ScheduledFrame(
      Run run,
      @Nullable String name,
      Location definition,
      @Nullable Object argument,
      @Nullable Caller caller,
      @Nullable ScheduledFrame enclosing) {
    super(argument == null ? null : run.show(argument));
    this.run = run;
    this.name = name;
    this.definition = definition;
    this.caller = caller;
    this.enclosing = enclosing;
  }

  void add(Local local) {
    bound.add(local);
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
  public boolean overlaps() {
    return true;
  }

  @Override
  public @Nullable Caller caller() {
    return caller;
  }

  @Override
  public @Nullable Frame enclosing() {
    return enclosing;
  }

  @Override
  public List<Binding> locals() {
    return visible().stream().map(local -> new Binding(local.name, run.show(local.value))).toList();
  }

  @Override
  public List<Binding> globals() {
    return run.constants();
  }

  @Override
  public Outcome evaluate(Location expression, Host host) {
    List<Local> used = new ArrayList<>();
    for (Local local : visible()) {
      if (Pattern.compile("\\b" + Pattern.quote(local.name) + "\\b")
          .matcher(expression.text())
          .find()) {
        Object value = run.detached(local.value);
        if (value == null) {
          return Outcome.rejected(
              List.of(Diagnostic.nameError(expression, "schedule.out-of-reach", local.name)));
        }
        used.add(new Local(local.name, local.visible, local.variable, value));
      }
    }
    return run.evaluate(expression, definition.source(), used, host);
  }

  private List<Local> visible() {
    if (latest == null) {
      return List.of();
    }
    int offset = latest.span().end();
    List<Local> all = new ArrayList<>();
    for (ScheduledFrame frame = this; frame != null; frame = frame.enclosing) {
      frame.bound.stream().filter(local -> local.visible.touches(offset)).forEach(all::add);
    }
    all.sort(Comparator.comparingInt(local -> local.visible.start()));
    Map<String, Local> byName = new LinkedHashMap<>();
    for (Local local : all) {
      byName.remove(local.name);
      byName.put(local.name, local);
    }
    return List.copyOf(byName.values());
  }
}
