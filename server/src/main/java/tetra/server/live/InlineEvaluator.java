package tetra.server.live;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tetra.evaluator.host.Cancellation;
import tetra.parser.model.Example;
import tetra.server.workspace.Analysis;

/**
 * Evaluates the examples and constants of open files on a background worker. A file's results last
 * until its program changes, and its selected calls until it is closed. Call it from one thread.
 */
public final class InlineEvaluator {
  /** Counting is slow, so it must not compete with showing the values or with the next edit. */
  private static final long COUNTING_PAUSE_MS = 200;

  private final Executor worker;
  private final Listener listener;
  private final Selections selections = new Selections();

  /** Replaced as a whole, since the worker reads it too. */
  private volatile Map<String, FileRun> runs = new LinkedHashMap<>();

  private InlineSettings settings = InlineSettings.DEFAULT;
  private Cancellation cancellation = new Cancellation();

  /** Hears on the worker's thread that more is known about a file. */
  public interface Listener {
    /** With {@code last}, a stage has ended, so there is no point in waiting for more. */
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
        next.put(file.uri(), runOf(file).orElseGet(() -> newRun(file)));
      }
    }
    runs = next;
    selections.keepOnly(next.keySet());
    cancellation = new Cancellation();
    resume();
  }

  private void resume() {
    Cancellation current = cancellation;
    runs.values().forEach(run -> worker.execute(() -> run.evaluate(current, listener)));
    Executor later =
        CompletableFuture.delayedExecutor(COUNTING_PAUSE_MS, TimeUnit.MILLISECONDS, worker);
    // A waiting task must not hold the runs, or fast typing would keep many versions of a program.
    worker.execute(
        () -> later.execute(() -> runs.values().forEach(run -> run.count(current, listener))));
  }

  /** Makes functions show these calls. */
  public void select(Replay.Found found) {
    selections.select(found.lineage());
    // The user may have typed since the calls were found.
    resume();
  }

  /** Any thread may use the answer. The file need not be open. */
  public Replay replay(Analysis file, Example example, Cancellation job) {
    return runOf(file).orElseGet(() -> newRun(file)).replay(example, job);
  }

  /** Whether the file has all the values that it will get. */
  public boolean isFinished(Analysis file) {
    return has(file, FileRun::isFinished);
  }

  /** Whether its calls are also counted, as far as they will be. */
  public boolean isCounted(Analysis file) {
    return has(file, FileRun::isCounted);
  }

  /** A file with no example comments gets the values of its functions from other files. */
  private boolean has(Analysis file, Predicate<FileRun> stage) {
    if (!settings.enabled()) {
      return true;
    }
    List<Example> examples = file.model().examples();
    Optional<FileRun> own = runOf(file);
    if (examples.stream().anyMatch(Example::inComment)) {
      return own.filter(stage).isPresent();
    }
    return own.isPresent()
        ? runsThatSee(file).allMatch(stage)
        : examples.isEmpty() && runs.keySet().stream().allMatch(file.uri()::equals);
  }

  public FileValues valuesOf(Analysis file) {
    List<FileRun> related = runsThatSee(file).toList();
    return new FileValues(
        runOf(file).map(FileRun::results).orElse(List.of()),
        related,
        new SelectedCalls(
            file, related, selections.all(), settings.enabled() && settings.liveValues()));
  }

  /** Those whose programs have this version of the file, its own first. */
  private Stream<FileRun> runsThatSee(Analysis file) {
    return Stream.concat(
        runOf(file).stream(),
        runs.values().stream()
            .filter(run -> !run.file.uri().equals(file.uri()))
            .filter(run -> run.file.program().sources().contains(file.source())));
  }

  private FileRun newRun(Analysis file) {
    return new FileRun(file, settings.budget(), selections);
  }

  private Optional<FileRun> runOf(Analysis file) {
    return Optional.ofNullable(runs.get(file.uri())).filter(run -> run.file.equals(file));
  }
}
