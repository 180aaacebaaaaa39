package tetra.server.calls;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Probe.Role;
import tetra.evaluator.result.Cause;
import tetra.evaluator.result.Value;
import tetra.parser.message.Message;
import tetra.parser.text.Location;

/**
 * What happened inside one call. Values are kept as the text that they had at the time, marked
 * where it is cut. Each map is in the order in which its places first reported, and is read once
 * the evaluation has ended.
 */
public final class CallDetails {
  private final int maxLength;
  private final Map<Location, Shown> values = new LinkedHashMap<>();
  private final Map<Location, String> bindings = new LinkedHashMap<>();
  private final Map<Location, Choice> choices = new LinkedHashMap<>();
  private final Map<Location, Message> causes = new HashMap<>();
  private long size;

  /** The value of an expression. */
  public record Shown(Role role, String text, boolean isFailure) {}

  /**
   * A way that the call took.
   *
   * @param matched what a Refal sentence matched; null for a clause, branch or delay
   */
  public record Choice(@Nullable String matched) {}

  CallDetails(int maxLength) {
    this.maxLength = maxLength;
  }

  /** The first value of each expression, but a computed one rather than a plain one. */
  public Map<Location, Shown> values() {
    return Collections.unmodifiableMap(values);
  }

  /** The first value of each parameter and local name, by the place where it is defined. */
  public Map<Location, String> bindings() {
    return Collections.unmodifiableMap(bindings);
  }

  /** The sentences, clauses and branches that it took, and the delays that it opened. */
  public Map<Location, Choice> choices() {
    return Collections.unmodifiableMap(choices);
  }

  /**
   * Why a name's value is a failure. The result's cause stands under the function's own name. Null
   * if it is no failure, or the recorder does not {@linkplain CallRecorder#explainsFailures
   * explain}.
   */
  public @Nullable Message causeOf(Location name) {
    return causes.get(name);
  }

  /** Roughly how many bytes it holds. */
  public long size() {
    return size;
  }

  /** The first report of a place counts, unless a later one {@code updates} it. */
  void value(Location place, Role role, Value value, boolean updates) {
    Shown earlier = values.get(place);
    if (earlier == null
        || (updates && role == earlier.role())
        || (role != Role.PLAIN && earlier.role() == Role.PLAIN)) {
      String text = text(value, earlier == null ? null : earlier.text());
      values.put(place, new Shown(role, text, value.isFailure()));
    }
  }

  void bound(Location name, Value value, boolean updates) {
    bindings.compute(
        name, (unused, earlier) -> earlier == null || updates ? text(value, earlier) : earlier);
  }

  void explain(Location name, Value value) {
    Cause cause = value.isFailure() ? value.cause() : null;
    if (cause != null) {
      causes.put(name, cause.words());
    }
  }

  void chose(Location branch, @Nullable Value matched) {
    choices.computeIfAbsent(
        branch, unused -> new Choice(matched == null ? null : text(matched, null)));
  }

  private String text(Value value, @Nullable String replaced) {
    String text = value.excerpt(maxLength).marked();
    size += bytes(text) - (replaced == null ? 0 : bytes(replaced));
    return text;
  }

  /** With the map's entry and the objects around the characters. */
  private static long bytes(String text) {
    return 150 + 2L * text.length();
  }
}
