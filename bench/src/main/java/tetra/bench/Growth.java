package tetra.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tetra.evaluator.Language;
import tetra.evaluator.Session;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.parser.model.Program;
import tetra.parser.model.Snippet;
import tetra.parser.text.Source;
import tetra.server.project.Languages;

/** Times the lines of each language's {@code growth.txt} at two sizes, in this JVM. */
final class Growth {
  private static final int SMALL = 20_000;
  private static final int LARGE = 10 * SMALL;
  private static final int RUNS = 4;
  private static final double TARGET = 12;

  /**
   * Caches and the collector make a linear cost grow unevenly, but a quadratic one grows by 100.
   */
  private static final double QUADRATIC = 40;

  private Growth() {}

  static void measure(List<String> languages) throws IOException {
    Table table =
        new Table("Operation", SMALL + ", ms", LARGE + ", ms", "Growth", "Over the target");
    List<String> quadratic = new ArrayList<>();
    for (String id : languages) {
      Path list = Path.of("bench", id, "growth.txt");
      if (!Files.exists(list)) {
        continue;
      }
      Language language = Languages.all().byId(id).orElseThrow();
      Path file = list.resolveSibling("growth" + language.frontend().extensions().get(0));
      Program program =
          language.frontend().linkAlone(Source.withoutFile("growth", Files.readString(file)));
      Session session = language.load(program);
      for (String line : Files.readAllLines(list)) {
        if (line.isBlank() || line.startsWith("#")) {
          continue;
        }
        String[] cells = line.split(" ¦ ", 2);
        millis(program, session, cells[1], LARGE);
        double small = 0;
        double large = 0;
        // Both sizes do the same work in all, so the coarse clock and the collector treat them
        // alike.
        for (int run = 0; run < RUNS; run++) {
          large += millis(program, session, cells[1], LARGE) / RUNS;
          small += millis(program, session, cells[1], SMALL) / RUNS;
        }
        String title = id + ": " + cells[0];
        table.row(title, small, large, large / small, large / small > TARGET ? "yes" : "");
        if (large / small > QUADRATIC) {
          quadratic.add(title);
        }
      }
    }
    if (!quadratic.isEmpty()) {
      throw new IllegalStateException("These grow too fast: " + quadratic);
    }
  }

  /** The processor time of one evaluation, out of as many as make up the larger size. */
  private static double millis(Program program, Session session, String pattern, int size) {
    String text = pattern.replace("{n}", "" + size);
    Snippet snippet = program.snippet(Source.withoutFile("expression", text).whole(), null);
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    int times = LARGE / size;
    long start = system.getProcessCpuTime();
    for (int i = 0; i < times; i++) {
      Outcome outcome =
          session.evaluate(snippet, Host.of(new CapturedWorld(0), Limits.NONE).withThreads(1));
      Value value = outcome.value();
      String given = value == null ? outcome.diagnostics().toString() : value.excerpt(200).text();
      if (!given.strip().equals("" + size)) {
        throw new IllegalStateException(text + " gave " + given);
      }
    }
    return (system.getProcessCpuTime() - start) / 1e6 / times;
  }
}
