package tetra.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import tetra.evaluator.Language;
import tetra.evaluator.Session;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.result.Value;
import tetra.parser.model.FileResolver;
import tetra.parser.model.Frontend;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.Program;
import tetra.parser.model.Snippet;
import tetra.parser.model.capability.DataflowProgram;
import tetra.parser.text.Source;
import tetra.server.project.Languages;

/** Times a loaded program in a JVM that has already run it, with JMH. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and then calls load().
public class Warm {
  @Param("")
  public String language;

  @Param("")
  public String name;

  @Param("1")
  public int threads;

  private Workload workload;
  private Session session;
  private @Nullable Snippet function;
  private @Nullable Snippet argument;

  static void measure(List<Workload> workloads) throws RunnerException, IOException {
    Table table = new Table("Program", "Warm, one thread, ms", "Warm, two threads, ms", "Speed-up");
    for (Workload workload : workloads) {
      double one = millis(workload, 1);
      double two = isDataflow(workload) ? millis(workload, 2) : Double.NaN;
      table.row(workload.title(), one, two, one / two);
    }
  }

  /** Only such a program uses a second thread. */
  private static boolean isDataflow(Workload workload) {
    Frontend frontend = Languages.all().byId(workload.language()).orElseThrow().frontend();
    ParsedFile empty = frontend.parse(Source.withoutFile("", ""));
    return frontend.link(List.of(empty), FileResolver.NONE).has(DataflowProgram.class);
  }

  private static double millis(Workload workload, int threads) throws RunnerException, IOException {
    return new Runner(
            new OptionsBuilder()
                .include(Warm.class.getName())
                .param("language", workload.language())
                .param("name", workload.name())
                .param("threads", "" + threads)
                .jvmArgs(
                    Files.readString(Path.of("config", "jvm.options"))
                        .replaceAll("#.*", "")
                        .strip()
                        .split("\\s+", -1))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .warmupIterations(1)
                .warmupTime(TimeValue.seconds(5))
                .measurementTime(TimeValue.milliseconds(400))
                .measurementIterations(5)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics()
        .getPercentile(50);
  }

  @Setup
  public void load() throws IOException {
    workload =
        Workload.listedFor(language).stream()
            .filter(listed -> listed.name().equals(name))
            .findFirst()
            .orElseThrow();
    Language found = Languages.all().byId(language).orElseThrow();
    Source source = Source.withoutFile(name, Files.readString(workload.file()));
    Program program =
        found.frontend().link(List.of(found.frontend().parse(source)), FileResolver.NONE);
    session = found.load(program);
    if (!workload.size().equals(Workload.NONE)) {
      function = program.snippet(Source.withoutFile("call", "bench").whole(), null);
      argument = program.snippet(Source.withoutFile("arg", workload.size()).whole(), null);
    }
  }

  @Benchmark
  public void run() {
    CapturedWorld world = new CapturedWorld(1 << 16);
    Value value =
        session.run(function, argument, Host.of(world, Limits.NONE).withThreads(threads)).value();
    workload.check(world.printed().text() + (value == null ? "" : value.excerpt(1 << 16).text()));
  }
}
