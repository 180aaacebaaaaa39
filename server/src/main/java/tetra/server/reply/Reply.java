package tetra.server.reply;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.result.Excerpt;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Diagnostic;

/**
 * The answer to a request for evaluation. Its JSON form is public.
 *
 * @param value the printed value; null if the evaluation gave none
 * @param output what the program printed
 * @param exit the status with which the program ended itself, in place of giving a value
 */
public record Reply(
    Outcome.Status status,
    @Nullable Excerpt value,
    Excerpt output,
    List<Diagnostic> diagnostics,
    @Nullable Integer exit) {
  public Reply(
      Outcome.Status status,
      @Nullable Excerpt value,
      Excerpt output,
      List<Diagnostic> diagnostics) {
    this(status, value, output, diagnostics, null);
  }

  public static Reply of(Outcome outcome, Excerpt output, int maxValueLength) {
    Value value = outcome.value();
    return new Reply(
        outcome.status(),
        value == null ? null : value.excerpt(maxValueLength),
        output,
        outcome.diagnostics(),
        outcome.status() == Outcome.Status.OK && value == null ? outcome.exitStatus() : null);
  }

  public static Reply rejected(List<Diagnostic> diagnostics) {
    return new Reply(Outcome.Status.REJECTED, null, new Excerpt("", false), diagnostics);
  }

  public Reply with(Diagnostic note) {
    List<Diagnostic> all = new ArrayList<>(diagnostics);
    all.add(note);
    return new Reply(status, value, output, all, exit);
  }

  /** All fields but {@code id}. A cut text ends in an ellipsis, and sets {@code truncated}. */
  public JsonObject toJson(Catalogue catalogue) {
    JsonObject json = new JsonObject();
    json.addProperty(
        "status",
        switch (status) {
          case OK -> "ok";
          case REJECTED -> "rejected";
          case FAILED, EFFECT_REFUSED -> "failed";
          case LIMIT, CANCELLED -> "limit";
        });
    if (value != null) {
      json.addProperty("value", value.marked());
    } else if (exit != null) {
      json.addProperty("value", "");
      json.addProperty("exit", exit);
    }
    json.addProperty("output", output.marked());
    if (output.cut() || (value != null && value.cut())) {
      json.addProperty("truncated", true);
    }
    json.add("diagnostics", toJson(diagnostics, catalogue));
    return json;
  }

  public static JsonArray toJson(List<Diagnostic> diagnostics, Catalogue catalogue) {
    JsonArray array = new JsonArray();
    for (Diagnostic diagnostic : diagnostics) {
      JsonObject json = new JsonObject();
      json.addProperty("kind", diagnostic.kind().name().toLowerCase(Locale.ROOT));
      json.addProperty("severity", diagnostic.severity().name().toLowerCase(Locale.ROOT));
      json.addProperty("code", diagnostic.code());
      json.addProperty("message", catalogue.text(diagnostic.message()));
      json.addProperty("file", diagnostic.location().source().name());
      json.addProperty("line", diagnostic.location().line());
      json.addProperty("column", diagnostic.location().column());
      array.add(json);
    }
    return array;
  }
}
