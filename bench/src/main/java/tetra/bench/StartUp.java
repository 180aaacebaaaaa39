package tetra.bench;

import java.nio.file.Path;
import java.util.List;

/** Times the first answer of the command line and of the language server. */
final class StartUp {
  private static final int RUNS = 15;

  private StartUp() {}

  static void measure() throws Exception {
    Samples bare = new Samples();
    Samples eval = new Samples();
    Samples server = new Samples();
    for (int i = 0; i < RUNS; i++) {
      bare.add(1000 * Processes.time(Processes.java(Hello.class), Path.of(".")).seconds());
      eval.add(
          1000
              * Processes.time(List.of(Processes.TETRA, "eval", "(3,5):+"), Path.of("."))
                  .seconds());
      long start = System.nanoTime();
      try (Editor editor = new Editor(null, "")) {
        editor.open("untitled:new", "pifagor", "f << funcdef x { y >> return }");
        editor.awaitDiagnostics("untitled:new", 1);
        server.addMillisSince(start);
      }
    }
    Table table = new Table("Start", "ms", "Bare JVMs");
    table.row("A bare JVM's hello world", bare.median(), 1.0);
    table.row("`tetra eval '(3,5):+'`", eval.median(), eval.median() / bare.median());
    table.row("`tetra lsp` to first diagnostics", server.median(), server.median() / bare.median());
  }
}
