package tetra.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tetra.parser.model.Frontend;
import tetra.server.project.Languages;

/** Times the language server on a large file and on a large project, as an editor sees it. */
final class EditorLatency {
  private static final int LINES = 10_000;
  private static final int FILES = 1_000;
  private static final int LINES_PER_FILE = 100;
  private static final int EDITS = 40;
  private static final String CURSOR = "$0";
  private static final String MISTAKE = ") ";

  private EditorLatency() {}

  /** A language's {@code editor.txt}. */
  private record Template(String header, String block) {
    static Template of(String language) throws IOException {
      String[] parts =
          Files.readString(Path.of("bench", language, "editor.txt")).split("(?m)^---\n", 2);
      return new Template(parts[0], parts[1]);
    }

    int blockLines() {
      return (int) block.lines().count();
    }

    String blocks(int first, int lines) {
      return IntStream.range(first, first + lines / blockLines())
          .mapToObj(n -> block.replace(CURSOR, "").replace("{n}", "%06d".formatted(n)))
          .collect(Collectors.joining());
    }
  }

  static void measure(List<String> languages) throws IOException, InterruptedException {
    Table file =
        new Table(
            "File of 10,000 lines",
            "Edit to diagnostics, median ms",
            "At the start",
            "At the end",
            "Hover, 95th percentile ms",
            "Completion, 95th percentile ms",
            "Edit to completion, median ms");
    for (String language : languages) {
      largeFile(language, file);
    }
    Table project =
        new Table(
            "Project of 1,000 files",
            "Start to indexed, s",
            "Progress reports",
            "Edit to diagnostics, median ms",
            "Peak memory, MB");
    for (String language : languages) {
      Frontend frontend = Languages.all().byId(language).orElseThrow().frontend();
      if (frontend.linking().joinsFiles()) {
        largeProject(frontend, project);
      }
    }
  }

  private static void largeFile(String language, Table table)
      throws IOException, InterruptedException {
    Template template = Template.of(language);
    String uri = "untitled:large";
    int middle =
        (int) template.header.lines().count()
            + LINES / template.blockLines() / 2 * template.blockLines();
    String beforeCursor =
        template.block.substring(0, template.block.indexOf(CURSOR)).replace("{n}", "000000");
    int line = middle + (int) beforeCursor.chars().filter(c -> c == '\n').count();
    int column = beforeCursor.length() - beforeCursor.lastIndexOf('\n') - 1;
    try (Editor editor = new Editor(null, "")) {
      editor.open(uri, language, template.header + template.blocks(0, LINES));
      editor.awaitDiagnostics(uri, 1);
      Samples edits = edit(editor, uri, middle, 2);
      Samples atStart = edit(editor, uri, (int) template.header.lines().count(), 2 + EDITS);
      Samples atEnd = edit(editor, uri, middle + LINES / 2 - template.blockLines(), 2 + 2 * EDITS);
      int version = 2 + 3 * EDITS;
      Samples typed = new Samples();
      for (int i = 0; i < EDITS; i++) {
        long start = System.nanoTime();
        editor.edit(uri, version, line, i % 2, i % 2 == 0 ? " " : "");
        editor.ask("textDocument/completion", uri, line, column);
        typed.addMillisSince(start);
        editor.awaitDiagnostics(uri, version++);
      }
      Samples hovers = new Samples();
      Samples completions = new Samples();
      // Each round starts the endless example again, and asks while it runs.
      for (int round = 0; round < 5; round++) {
        editor.edit(uri, version++, 0, 0, "");
        Thread.sleep(300);
        for (int i = 0; i < 20; i++) {
          long start = System.nanoTime();
          editor.ask("textDocument/hover", uri, line, column);
          hovers.addMillisSince(start);
          start = System.nanoTime();
          editor.ask("textDocument/completion", uri, line, column);
          completions.addMillisSince(start);
        }
      }
      table.row(
          language,
          edits.median(),
          atStart.median(),
          atEnd.median(),
          hovers.percentile(95),
          completions.percentile(95),
          typed.median());
    }
  }

  private static void largeProject(Frontend language, Table table) throws IOException {
    Template template = Template.of(language.id());
    Path root = Files.createTempDirectory("tetra-bench");
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < FILES; i++) {
      // The diagnostics of the last file show that indexing has come that far.
      String text =
          template.blocks(i * LINES_PER_FILE, LINES_PER_FILE) + (i == FILES - 1 ? MISTAKE : "");
      files.add(
          Files.writeString(root.resolve("file%04d%s".formatted(i, language.extension())), text));
    }
    files.add(Files.writeString(root.resolve("tetra.json"), "{\"sources\": [\"**\"]}"));
    long start = System.nanoTime();
    try (Editor editor = new Editor(root, "")) {
      editor.awaitDiagnostics(files.get(FILES - 1).toUri().toString(), 0);
      double indexed = (System.nanoTime() - start) / 1e9;
      String uri = files.get(0).toUri().toString();
      editor.open(uri, language.id(), Files.readString(files.get(0)));
      double edits = edit(editor, uri, template.blockLines(), 2).median();
      table.row(language.id(), indexed, editor.progressReports(), edits, editor.peakMegabytes());
    } finally {
      for (Path file : files) {
        Files.delete(file);
      }
      Files.delete(root);
    }
  }

  /** Makes a mistake at the start of a line and mends it again, many times. */
  private static Samples edit(Editor editor, String uri, int line, int version) throws IOException {
    Samples millis = new Samples();
    for (int i = 0; i < EDITS; i++) {
      long start = System.nanoTime();
      editor.edit(uri, version + i, line, i % 2 * MISTAKE.length(), i % 2 == 0 ? MISTAKE : "");
      editor.awaitDiagnostics(uri, version + i);
      millis.addMillisSince(start);
    }
    return millis;
  }
}
