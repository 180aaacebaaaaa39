package tetra.bench;

import java.io.IOException;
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
  private static final double TARGET = 12;

  /**
   * Caches and the collector make a linear cost grow unevenly, but a quadratic one grows by 100.
   */
  private static final double QUADRATIC = 40;

  private Growth() {}

  static void measure(List<String> languages) throws IOException {
    Table table =
        new Table(
            "Operation",
            SMALL + ", ms",
            LARGE + ", ms",
            "Growth",
            "Without the collector",
            "Over the target");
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
        Cost.Pair costs =
            Cost.inTurns(
                evaluation(program, session, cells[1], SMALL),
                evaluation(program, session, cells[1], LARGE));
        String title = id + ": " + cells[0];
        table.row(
            title,
            costs.small().millis(),
            costs.large().millis(),
            Table.factor(costs.growth()),
            Table.factor(costs.growthWithoutCollector()),
            costs.growth() > TARGET ? "yes" : "");
        if (costs.growth() > QUADRATIC) {
          quadratic.add(title);
        }
      }
    }
    if (!quadratic.isEmpty()) {
      throw new IllegalStateException("These grow too fast: " + quadratic);
    }
  }

  private static Runnable evaluation(Program program, Session session, String pattern, int size) {
    String text = pattern.replace("{n}", "" + size);
    Snippet snippet = program.snippet(Source.withoutFile("expression", text).whole(), null);
    return () -> {
      Outcome outcome =
          session.evaluate(snippet, Host.of(new CapturedWorld(0), Limits.NONE).withThreads(1));
      Value value = outcome.value();
      String given = value == null ? outcome.diagnostics().toString() : value.excerpt(200).text();
      if (!given.strip().equals("" + size)) {
        throw new IllegalStateException(text + " gave " + given);
      }
    };
  }
}
