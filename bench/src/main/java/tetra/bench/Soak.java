package tetra.bench;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Lines;
import tetra.server.project.Languages;
import tetra.server.workspace.Analysis;
import tetra.server.workspace.Workspace;

/** Edits the examples of every language at random in one server, which must stay sound. */
final class Soak {
  private static final int EDITS = 10_000;
  private static final int EDITS_PER_CHECK = 50;
  private static final int ROWS = 5;
  private static final double ALLOWED_GROWTH = 1.25;
  private static final int INTERNAL_ERROR = -32603;

  /** They mark the place at which an example went wrong, and no analysis gives them. */
  private static final Set<String> FOUND_BY_RUNNING =
      Set.of("editor.example-fails", "schedule.deadlock");

  private static final List<String> REQUESTS =
      List.of(
          "hover",
          "completion",
          "signatureHelp",
          "definition",
          "references",
          "documentHighlight",
          "documentSymbol",
          "semanticTokens/full",
          "inlayHint",
          "codeLens",
          "codeAction",
          "foldingRange",
          "selectionRange",
          "formatting",
          "rename",
          "prepareCallHierarchy");

  private final Random random = new Random(1);
  private final Editor editor;
  private final Map<String, String> originals;
  private final Map<String, String> texts;
  private final Map<String, JsonArray> shown = new HashMap<>();
  private final List<String> faults = new ArrayList<>();
  private int version = 1;
  private int passes;
  private int answers;
  private int stale;

  private Soak(Editor editor, Map<String, String> originals) {
    this.editor = editor;
    this.originals = originals;
    this.texts = new LinkedHashMap<>(originals);
    editor.onMessage(this::notice);
  }

  static void run(List<String> languages) throws IOException, InterruptedException {
    Map<String, String> originals = new LinkedHashMap<>();
    for (String language : languages) {
      StringBuilder all = new StringBuilder();
      for (Path file : examples(language)) {
        String text = Files.readString(file);
        originals.put(file.toUri().toString(), text);
        all.append(text);
      }
      // Only in a long file does the parser keep items from one version to the next.
      String extension = Languages.all().byId(language).orElseThrow().frontend().extension();
      originals.put("untitled:all" + extension, all.toString());
    }
    try (Editor editor = new Editor(Path.of("examples").toAbsolutePath(), "-Xmx512m")) {
      new Soak(editor, originals).run();
    }
  }

  private static List<Path> examples(String language) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("examples", language).toAbsolutePath())) {
      return files
          .filter(file -> Languages.all().byFileName(file.toString()).isPresent())
          .sorted()
          .toList();
    }
  }

  private void run() throws IOException, InterruptedException {
    List<String> uris = List.copyOf(texts.keySet());
    for (String uri : uris) {
      editor.open(uri, "", text(uri));
    }
    Table table =
        new Table("Edits", "Answers", "Internal errors", "Stale diagnostics", "Live heap, MB");
    List<Double> heap = new ArrayList<>();
    for (int done = 1; done <= EDITS; done++) {
      String uri = uris.get(random.nextInt(uris.size()));
      edit(uri);
      ask(uri);
      if (done % EDITS_PER_CHECK == 0) {
        settle(uri);
        compareWithFreshAnalysis();
      }
      if (done % (EDITS / ROWS) == 0) {
        heap.add(editor.liveMegabytes());
        table.row(done, answers, faults.size(), stale, heap.get(heap.size() - 1));
      }
    }
    faults.stream().distinct().limit(20).forEach(System.err::println);
    if (!faults.isEmpty() || stale > 0 || heap.get(ROWS - 1) > heap.get(0) * ALLOWED_GROWTH) {
      throw new IllegalStateException("The server did not stay sound.");
    }
  }

  private void edit(String uri) throws IOException {
    String before = text(uri);
    RandomEdit edit = RandomEdit.of(before, Objects.requireNonNull(originals.get(uri)), random);
    editor.edit(uri, ++version, range(before, edit.start(), edit.end()), edit.text());
    texts.put(uri, edit.applyTo(before));
  }

  /** Each request takes the members that it knows from one set of parameters. */
  private void ask(String uri) throws IOException {
    String text = text(uri);
    int offset = random.nextInt(text.length() + 1);
    Map<String, Object> range = range(text, offset, Math.min(text.length(), offset + 30));
    Object position = Objects.requireNonNull(range.get("start"));
    boolean evaluates = random.nextInt(10) == 0;
    int id =
        evaluates
            ? editor.post(
                "workspace/executeCommand",
                Map.of(
                    "command",
                    "tetra.evaluate",
                    "arguments",
                    List.of(Map.of("uri", uri, "range", range))))
            : editor.post(
                "textDocument/" + REQUESTS.get(random.nextInt(REQUESTS.size())),
                Map.of(
                    "textDocument", Map.of("uri", uri),
                    "position", position,
                    "positions", List.of(position),
                    "range", range,
                    "newName", "renamed",
                    "options", Map.of("tabSize", 2, "insertSpaces", true),
                    "context",
                        Map.of(
                            "includeDeclaration",
                            true,
                            "diagnostics",
                            List.of(),
                            "triggerKind",
                            1)));
    if (random.nextInt(4) == 0) {
      editor.send("$/cancelRequest", Map.of("id", id));
    }
    editor.awaitAnswer(id);
  }

  /** Waits for the end of the analysis that the last edit started. */
  private void settle(String uri) throws IOException {
    edit(uri);
    editor.awaitDiagnostics(uri, version);
    for (int before = passes; passes == before; ) {
      editor.receive();
    }
  }

  private void compareWithFreshAnalysis() {
    Workspace fresh = new Workspace(Languages.all());
    texts.forEach((uri, text) -> fresh.open(uri, "", text, 1));
    for (String uri : texts.keySet()) {
      Analysis file = fresh.analysis(uri).orElseThrow();
      Set<String> expected = new TreeSet<>();
      for (Diagnostic problem : file.model().diagnostics()) {
        expected.add(problem.location().span().start() + " " + problem.code());
      }
      Set<String> found = new TreeSet<>();
      for (JsonElement problem : Objects.requireNonNull(shown.get(uri))) {
        JsonObject start =
            problem.getAsJsonObject().getAsJsonObject("range").getAsJsonObject("start");
        int offset =
            file.source()
                .lines()
                .offsetOf(start.get("line").getAsInt(), start.get("character").getAsInt());
        String code = problem.getAsJsonObject().get("code").getAsString();
        String key = offset + " " + code;
        // Whether a stated result is wrong shows only once its example has run.
        boolean inExample =
            file.model().examples().stream()
                .anyMatch(
                    example -> example.expected() != null && example.extent().touches(offset));
        if (expected.contains(key) || !(inExample || FOUND_BY_RUNNING.contains(code))) {
          found.add(key);
        }
      }
      if (!found.equals(expected)) {
        stale++;
        System.err.println(uri + " shows " + found + " instead of " + expected);
      }
    }
  }

  private void notice(JsonObject message) {
    String method = message.has("method") ? message.get("method").getAsString() : "";
    JsonObject params =
        message.get("params") instanceof JsonObject given ? given : new JsonObject();
    switch (method) {
      case "textDocument/publishDiagnostics" ->
          shown.put(params.get("uri").getAsString(), params.getAsJsonArray("diagnostics"));
      case "tetra/programChanged" -> passes++;
      default -> answers += method.isEmpty() ? 1 : 0;
    }
    boolean faulty =
        (method.equals("window/logMessage") && params.get("type").getAsInt() == 1)
            || (message.get("error") instanceof JsonObject error
                && error.get("code").getAsInt() == INTERNAL_ERROR)
            || message.toString().contains("\"run.internal\"");
    if (faulty) {
      faults.add(message.toString());
    }
  }

  private String text(String uri) {
    return Objects.requireNonNull(texts.get(uri));
  }

  private static Map<String, Object> range(String text, int start, int end) {
    Lines lines = new Lines(text);
    return Map.of(
        "start",
        Editor.position(lines.lineOf(start), lines.columnOf(start)),
        "end",
        Editor.position(lines.lineOf(end), lines.columnOf(end)));
  }
}
