package tetra.server.cli;

import com.google.gson.Gson;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import tetra.evaluator.Language;
import tetra.parser.message.Catalogue;
import tetra.parser.model.Frontend;
import tetra.parser.model.Predefined;
import tetra.server.console.Terminal;
import tetra.server.project.Languages;
import tetra.server.project.Project;

/**
 * Goes through the usual commands in every language. {@link ClassArchiveMaker} runs it to learn
 * which classes belong in the archive that makes Java start faster.
 */
public final class ClassArchiveTraining {
  private static final long DIAGNOSTICS_WAIT_SECONDS = 3;

  private final Languages languages = Languages.all();

  ClassArchiveTraining() {}

  public static void main(String[] unused) throws IOException {
    ClassArchiveTraining rehearsal = new ClassArchiveTraining();
    Path folder = Files.createTempDirectory("tetra");
    for (Language language : rehearsal.languages.list()) {
      Path file = folder.resolve("sample" + language.frontend().extension());
      try {
        rehearsal.runHot(language.frontend(), file);
        rehearsal.runInProject(file);
        rehearsal.evaluate(language.frontend(), file);
        rehearsal.edit(language.frontend(), file);
      } finally {
        Files.deleteIfExists(file);
      }
    }
    Files.delete(folder);
    // The real entry point has classes of its own, and ends the process.
    Main.main(WindowsCommandLine.split("--version", folder.toFile()).toArray(String[]::new));
  }

  /** Runs a program that is hot enough to be compiled, and gives the exit status. */
  int runHot(Frontend frontend, Path file) throws IOException {
    String name = "/tetra/training/sample" + frontend.extension();
    try (InputStream sample = ClassArchiveTraining.class.getResourceAsStream(name)) {
      Files.write(file, Objects.requireNonNull(sample, name).readAllBytes());
    }
    return execute("run", file.toString(), "--call", "main", "--arg", "18");
  }

  private void runInProject(Path file) throws IOException {
    Path project = file.resolveSibling(Project.FILE_NAME);
    Files.writeString(project, "{\"sources\": [\"*.*\"]}");
    try {
      execute("run", file.toString());
    } finally {
      Files.delete(project);
    }
  }

  private void evaluate(Frontend frontend, Path file) throws IOException {
    Files.writeString(file, "");
    for (Predefined predefined : frontend.predefined()) {
      for (Predefined.Sample sample : predefined.samples().stream().limit(1).toList()) {
        if (!sample.prelude().isEmpty()) {
          Files.writeString(file, sample.prelude());
        }
        execute("eval", "--load", file.toString(), "--", sample.expression());
      }
    }
    for (String command : List.of("run", "check", "test")) {
      execute(command, file.toString());
    }
    execute("eval", "--lang", frontend.id(), "1", "(");
    execute(
        stream("{\"expr\": \"1\"}"),
        OutputStream.nullOutputStream(),
        "eval",
        "--jsonl",
        "--lang",
        frontend.id());
  }

  /** Opens the file with a mistake in it, and hangs up when the diagnostics come. */
  private void edit(Frontend frontend, Path file) throws IOException {
    Map<String, Object> document =
        Map.of(
            "uri",
            file.toUri().toString(),
            "languageId",
            frontend.id(),
            "version",
            1,
            "text",
            Files.readString(file) + "\n(");
    String messages =
        frame(Map.of("id", 1, "method", "initialize", "params", Map.of("capabilities", Map.of())))
            + frame(Map.of("method", "initialized", "params", Map.of()))
            + frame(
                Map.of(
                    "method", "textDocument/didOpen", "params", Map.of("textDocument", document)));
    CompletableFuture<Integer> end =
        new CompletableFuture<Integer>()
            .completeOnTimeout(-1, DIAGNOSTICS_WAIT_SECONDS, TimeUnit.SECONDS);
    ByteArrayOutputStream replies =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            if (toString(StandardCharsets.UTF_8).contains("publishDiagnostics")) {
              end.complete(-1);
            }
          }
        };
    InputStream silence =
        new InputStream() {
          @Override
          public int read() {
            return end.join();
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            return read();
          }
        };
    execute(new SequenceInputStream(stream(messages), silence), replies, "lsp");
  }

  private static String frame(Map<String, Object> message) {
    Map<String, Object> whole = new HashMap<>(message);
    whole.put("jsonrpc", "2.0");
    String json = new Gson().toJson(whole);
    return "Content-Length: " + json.getBytes(StandardCharsets.UTF_8).length + "\r\n\r\n" + json;
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  private int execute(String... words) {
    return execute(InputStream.nullInputStream(), OutputStream.nullOutputStream(), words);
  }

  private int execute(InputStream input, OutputStream output, String... words) {
    return new Tetra(
            languages,
            new Terminal(input, output, OutputStream.nullOutputStream(), new Catalogue()))
        .execute(List.of(words));
  }
}
