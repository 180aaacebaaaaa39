package tetra.bench;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Times an edit to an example, and the selection of one call among a million. */
final class RecordedCalls {
  private static final String URI = "untitled:calls";
  private static final int EDITS = 40;

  /** {@code Fib} makes 1,028,457 calls for 28. */
  private static final int CALLS = 1_028_457;

  private static final int SELECTIONS = 8;

  /** The whole server must fit in the budget of one example. */
  private static final String HEAP = "-Xmx256m";

  private final Editor editor;
  private final String template;
  private int version = 1;

  private RecordedCalls(Editor editor, String template) {
    this.editor = editor;
    this.template = template;
  }

  static void measure(List<String> languages) throws IOException, InterruptedException {
    Table table =
        new Table(
            "Recorded calls",
            "Edit to value, 177 calls, median ms",
            "Edit to value, a million calls, median ms",
            "Selecting among a million, median ms",
            "Slowest selection, ms",
            "Listing an endless run, ms",
            "Live heap afterwards, MB");
    for (String language : languages) {
      try (Editor editor = new Editor(null, HEAP)) {
        String template = Files.readString(Path.of("bench", language, "calls.txt"));
        editor.open(URI, language, template.replace("{n}", "1"));
        RecordedCalls run = new RecordedCalls(editor, template);
        double small = run.edits(10, "55");
        double large = run.edits(28, "317811");
        Samples selections = run.selections();
        table.row(
            language,
            small,
            large,
            selections.median(),
            selections.percentile(100),
            run.endless(),
            editor.liveMegabytes());
      }
    }
  }

  private double edits(int argument, String value) throws IOException {
    Samples millis = new Samples();
    for (int i = 0; i < EDITS; i++) {
      long start = System.nanoTime();
      replace(template.replace("{n}", Integer.toString(argument)) + "\n".repeat(i));
      expect(hints(), "⇒ " + value);
      millis.addMillisSince(start);
    }
    return millis.median();
  }

  /** Until the hints show the call, from the last call down. */
  private Samples selections() throws IOException {
    Samples millis = new Samples();
    for (int i = 0; i < SELECTIONS; i++) {
      long start = System.nanoTime();
      int id = CALLS - i * (CALLS / SELECTIONS);
      JsonObject call = command("tetra.selectCall", Map.of("uri", URI, "line", 0, "id", id));
      expect(hints(), "result " + call.get("result").getAsString());
      millis.addMillisSince(start);
    }
    return millis;
  }

  /** {@code Fib} would take years for 90. */
  private double endless() throws IOException {
    replace(template.replace("{n}", "90"));
    hints();
    long start = System.nanoTime();
    expect(command("tetra.calls", Map.of("uri", URI, "line", 0)).toString(), "truncated");
    return (System.nanoTime() - start) / 1e6;
  }

  private void replace(String text) throws IOException {
    editor.edit(URI, ++version, everything(), text);
  }

  private String hints() throws IOException {
    Object asked = Map.of("textDocument", Map.of("uri", URI), "range", everything());
    return editor.awaitAnswer(editor.post("textDocument/inlayHint", asked)).toString();
  }

  private JsonObject command(String name, Map<String, Object> argument) throws IOException {
    Object asked = Map.of("command", name, "arguments", List.of(argument));
    JsonObject reply = editor.awaitAnswer(editor.post("workspace/executeCommand", asked));
    expect(reply.toString(), "\"result\":{");
    return reply.getAsJsonObject("result");
  }

  private static Map<String, Object> everything() {
    return Map.of("start", Editor.position(0, 0), "end", Editor.position(1_000, 0));
  }

  private static void expect(String reply, String part) {
    if (!reply.contains(part)) {
      throw new IllegalStateException("Expected " + part + " in " + reply);
    }
  }
}
