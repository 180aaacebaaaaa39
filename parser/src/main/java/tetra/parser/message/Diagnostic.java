package tetra.parser.message;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.text.Edit;
import tetra.parser.text.Location;

/**
 * A problem at an exact place. Its message says what is wrong and what to try.
 *
 * @param related other places that explain it, such as an earlier definition
 */
public record Diagnostic(
    Kind kind,
    Severity severity,
    Location location,
    Message message,
    List<Related> related,
    List<Fix> fixes) {

  /** The stage that found the problem. */
  public enum Kind {
    SYNTAX,
    NAME,
    TYPE,
    LINT,
    RUNTIME
  }

  /** Only an error keeps a program from running. */
  public enum Severity {
    ERROR,
    WARNING,
    HINT
  }

  /** Another place that bears on the problem. */
  public record Related(Location location, Message message) {}

  /** A quick fix. */
  public record Fix(Message title, List<Edit> edits) {}

  public static Diagnostic error(Kind kind, Location location, Message message) {
    return new Diagnostic(kind, Severity.ERROR, location, message, List.of(), List.of());
  }

  /** Takes a catalogue key with the values for its placeholders. */
  public static Diagnostic nameError(Location location, String key, Object... arguments) {
    return error(Kind.NAME, location, Message.of(key, arguments));
  }

  public static Diagnostic warning(Kind kind, Location location, Message message) {
    return new Diagnostic(kind, Severity.WARNING, location, message, List.of(), List.of());
  }

  public static Diagnostic hint(Kind kind, Location location, Message message) {
    return new Diagnostic(kind, Severity.HINT, location, message, List.of(), List.of());
  }

  /** A new list, which the caller may change. */
  public static List<Diagnostic> only(Severity severity, List<Diagnostic> diagnostics) {
    List<Diagnostic> chosen = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.severity == severity) {
        chosen.add(diagnostic);
      }
    }
    return chosen;
  }

  /** The stable name by which users know this problem. */
  public String code() {
    return codeOf(message);
  }

  public static String codeOf(Message problem) {
    return DiagnosticCode.of(problem).text();
  }

  public boolean has(DiagnosticTag tag) {
    return DiagnosticCode.of(message).tags().contains(tag);
  }

  public boolean isSyntaxError() {
    return isError() && kind == Kind.SYNTAX;
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  public Diagnostic withRelated(Location place, Message note) {
    List<Related> all = plus(related, new Related(place, note));
    return new Diagnostic(kind, severity, location, message, all, fixes);
  }

  public Diagnostic withFix(Message title, Edit... edits) {
    List<Fix> all = plus(fixes, new Fix(title, List.of(edits)));
    return new Diagnostic(kind, severity, location, message, related, all);
  }

  private static <T> List<T> plus(List<T> list, T item) {
    List<T> longer = new ArrayList<>(list);
    longer.add(item);
    return List.copyOf(longer);
  }
}
