package tetra.server.lsp.sync;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.SizeLimit;
import tetra.server.ide.Problems;
import tetra.server.live.InlineEvaluator;
import tetra.server.lsp.rpc.Threads;
import tetra.server.program.Document;
import tetra.server.workspace.Analysis;
import tetra.server.workspace.Workspace;

/**
 * Keeps the client up to date. After a change it makes a pass of short steps on the loop: index,
 * publish each open document, start inline evaluation, publish the closed files. Requests are
 * answered between the steps, and the next change starts a new pass.
 */
public final class Publisher {
  static final Duration TYPING_PAUSE = Duration.ofMillis(30);
  private static final Duration RESULT_BATCH = Duration.ofMillis(150);

  private final Services services;
  private final Workspace workspace;
  private final PublishedDiagnostics published;
  private final Indexer indexer;
  private final InlineEvaluator evaluator;
  private final Set<String> withNewResults = ConcurrentHashMap.newKeySet();
  private final List<Runnable> resultListeners = new ArrayList<>();

  /** Open documents whose files were deleted. They show no diagnostics until they change. */
  private final Set<String> deleted = new HashSet<>();

  private final Map<String, Analysis> analysed = new HashMap<>();
  private Deque<Runnable> pass = new ArrayDeque<>();
  private boolean evaluating;
  private boolean changedFromOutside;

  public Publisher(Services services) {
    this.services = services;
    this.workspace = services.workspace();
    this.published = new PublishedDiagnostics(services);
    this.indexer = new Indexer(services);
    this.evaluator =
        new InlineEvaluator(
            Executors.newSingleThreadExecutor(Threads.named("inline")), this::evaluated);
  }

  public InlineEvaluator evaluator() {
    return evaluator;
  }

  /** The listener runs on the loop whenever there may be new inline results. */
  void onResults(Runnable listener) {
    resultListeners.add(listener);
  }

  void opened(Document document) {
    published.opened(document);
  }

  void closed(Document document) {
    deleted.remove(document.uri());
    analysed.remove(document.uri());
    published.clear(document.uri());
  }

  void setDeleted(Document document, boolean isDeleted) {
    if (isDeleted) {
      deleted.add(document.uri());
    } else {
      deleted.remove(document.uri());
    }
  }

  /** The pause is there to spare the user a flicker, so the analysis need not wait for its end. */
  void edited(Document document) {
    restart(TYPING_PAUSE);
    Deque<Runnable> steps = pass;
    services
        .loop()
        .execute(
            () -> {
              // A later change has emptied the pass.
              if (!steps.isEmpty() && indexer.isIdle()) {
                workspace.analysis(document).model().diagnostics();
              }
            });
  }

  void restart(Duration delay) {
    stop();
    evaluator.configure(services.settings().inline());
    Deque<Runnable> steps = pass;
    steps.add(() -> index(steps));
    services.loop().after(delay, () -> step(steps));
  }

  public void stop() {
    evaluator.pause();
    evaluating = false;
    pass.clear();
    pass = new ArrayDeque<>();
  }

  private void step(Deque<Runnable> steps) {
    Runnable step = steps.poll();
    if (step != null) {
      try {
        step.run();
      } finally {
        services.loop().execute(() -> step(steps));
      }
    }
  }

  private void index(Deque<Runnable> steps) {
    if (indexer.advance()) {
      steps.add(() -> index(steps));
      return;
    }
    Map<String, Analysis> files = new LinkedHashMap<>();
    for (Document document : workspace.documents()) {
      steps.add(() -> files.put(document.uri(), publish(document)));
    }
    steps.add(() -> evaluate(files));
    steps.add(() -> published.setClosedFiles(workspace.problemsOfClosedFiles()));
    steps.add(indexer::finish);
    steps.add(workspace::sweep);
  }

  private Analysis publish(Document document) {
    Analysis file = workspace.analysis(document);
    List<Diagnostic> problems =
        document.isTooLong()
            ? List.of(SizeLimit.tooLargeError(file.source()))
            : Problems.of(file, evaluator.valuesOf(file));
    published.set(
        document.uri(),
        document.version(),
        deleted.contains(document.uri()) ? List.of() : problems);
    Analysis before = analysed.put(document.uri(), file);
    changedFromOutside |=
        before != null && before.source().equals(file.source()) && !before.equals(file);
    return file;
  }

  private void evaluate(Map<String, Analysis> files) {
    evaluating = true;
    evaluator.evaluate(List.copyOf(files.values()));
    // A client asks again by itself only about the document that was edited.
    if (changedFromOutside) {
      changedFromOutside = false;
      services.client().refresh("codeLens");
      services.client().refresh("semanticTokens");
    }

    if (services.settings().wantsProgramNotifications()) {
      services.client().send("tetra/programChanged", Map.of("uris", List.copyOf(files.keySet())));
    }
    if (files.values().stream().allMatch(evaluator::isFinished)) {
      announceResults();
    }
  }

  /** Called on the evaluator's thread. */
  private void evaluated(String uri, boolean last) {
    if (withNewResults.add(uri) || last) {
      services.loop().after(last ? Duration.ZERO : RESULT_BATCH, () -> publishResults(uri));
    }
  }

  private void publishResults(String uri) {
    // A pass that has yet to start the evaluator publishes these results itself.
    if (withNewResults.remove(uri) && evaluating) {
      workspace.document(uri).ifPresent(this::publish);
      announceResults();
      services.client().refresh("codeLens");
    }
  }

  private void announceResults() {
    resultListeners.forEach(Runnable::run);
    services.client().refresh("inlayHint");
  }
}
