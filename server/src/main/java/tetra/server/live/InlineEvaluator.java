package tetra.server.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import tetra.evaluator.host.Cancellation;
import tetra.evaluator.limit.Limits;
import tetra.parser.model.Example;
import tetra.server.workspace.Analysis;

/**
 * Evaluates the examples and constants of open files on a background worker. A file's results last
 * until its program changes. Call it from one thread.
 */
public final class InlineEvaluator {
  /** In one file. Every result is kept, and each constant runs all that it needs anew. */
  private static final int MOST_EXAMPLES = 5_000;

  private final Executor worker;
  private final Listener listener;
  private Map<String, FileRun> runs = new LinkedHashMap<>();
  private InlineSettings settings = InlineSettings.DEFAULT;
  private Cancellation cancellation = new Cancellation();

  /** Hears on the worker's thread that a file has one more result. */
  public interface Listener {
    void evaluated(String uri, boolean last);
  }

  public InlineEvaluator(Executor worker, Listener listener) {
    this.worker = worker;
    this.listener = listener;
  }

  /** Other settings make every result void. */
  public void configure(InlineSettings changed) {
    if (!changed.equals(settings)) {
      pause();
      settings = changed;
      runs = new LinkedHashMap<>();
    }
  }

  /** Cancels the example that is running. The next {@link #evaluate} starts it again. */
  public void pause() {
    cancellation.request();
  }

  /** Brings these files up to date in the order given, and forgets all others. */
  public void evaluate(List<Analysis> files) {
    pause();
    Map<String, FileRun> next = new LinkedHashMap<>();
    if (settings.enabled()) {
      for (Analysis file : files) {
        next.put(file.uri(), runOf(file).orElseGet(() -> new FileRun(file, settings.budget())));
      }
    }
    runs = next;
    Cancellation current = new Cancellation();
    cancellation = current;
    for (FileRun run : next.values()) {
      worker.execute(() -> run.resume(current, listener));
    }
  }

  /** Whether the file has all the results that it will get. */
  public boolean isFinished(Analysis file) {
    return !settings.enabled()
        || runOf(file).map(FileRun::isFinished).orElseGet(() -> file.model().examples().isEmpty());
  }

  public FileValues valuesOf(Analysis file) {
    Optional<FileRun> own = runOf(file);
    List<FirstCalls> traces =
        Stream.concat(own.stream(), runs.values().stream())
            .distinct()
            .map(run -> run.trace)
            .toList();
    return new FileValues(
        own.map(FileRun::results).orElse(List.of()), traces, settings.liveValues());
  }

  private Optional<FileRun> runOf(Analysis file) {
    return Optional.ofNullable(runs.get(file.uri())).filter(run -> run.file.equals(file));
  }

  /** The evaluation of one version of one file. */
  private static final class FileRun {
    private final Analysis file;
    private final Limits budget;
    private final List<Example> examples;
    private final List<ExampleResult> results = new ArrayList<>();
    private final FirstCalls trace = new FirstCalls();

    FileRun(Analysis file, Limits budget) {
      this.file = file;
      this.budget = budget;
      this.examples = file.model().examples().stream().limit(MOST_EXAMPLES).toList();
    }

    synchronized List<ExampleResult> results() {
      return List.copyOf(results);
    }

    synchronized boolean isFinished() {
      return results.size() == examples.size();
    }

    void resume(Cancellation cancellation, Listener listener) {
      if (cancellation.isRequested()) {
        return;
      }

      for (Example example : examples.subList(results().size(), examples.size())) {
        FirstCalls calls = new FirstCalls();
        ExampleResult result = ExampleResult.of(file, example, budget, cancellation, calls);
        if (cancellation.isRequested()) {
          return;
        }
        trace.add(calls);
        synchronized (this) {
          results.add(result);
        }
        listener.evaluated(file.uri(), isFinished());
      }
    }
  }
}
