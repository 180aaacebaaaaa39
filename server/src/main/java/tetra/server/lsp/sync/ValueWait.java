package tetra.server.lsp.sync;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import tetra.server.live.InlineEvaluator;
import tetra.server.workspace.Analysis;
import tetra.server.workspace.Workspace;

/**
 * Lets a request wait a little for values that are on their way, so that what it shows does not
 * flicker as the user types, and longer if the client cannot be told to ask again.
 */
public final class ValueWait {
  private static final Duration PATIENCE = Duration.ofMillis(500);
  private static final Duration PATIENCE_WITHOUT_REFRESH = Duration.ofSeconds(10);

  private final Services services;
  private final InlineEvaluator evaluator;
  private final String feature;
  private final List<Request> waiting = new ArrayList<>();

  private record Request(
      String uri, Function<Analysis, List<?>> reply, CompletableFuture<List<?>> answer) {}

  /** The feature is named as in the client's capabilities. */
  public ValueWait(Services services, Publisher background, String feature) {
    this.services = services;
    this.evaluator = background.evaluator();
    this.feature = feature;
    background.onResults(() -> waiting.removeIf(request -> settle(request, false)));
  }

  /** A document that is not open gets an empty list. */
  public CompletableFuture<?> answer(String uri, Function<Analysis, List<?>> reply) {
    Request request = new Request(uri, reply, new CompletableFuture<>());
    if (!settle(request, false)) {
      waiting.add(request);
      services
          .loop()
          .after(
              services.client().canRefresh(feature) ? PATIENCE : PATIENCE_WITHOUT_REFRESH,
              () -> waiting.removeIf(each -> each.equals(request) && settle(each, true)));
    }
    return request.answer();
  }

  /** Answers if the time has come, and tells whether the request is done. */
  @SuppressWarnings("FutureReturnValueIgnored") // It returns the same future.
  private boolean settle(Request request, boolean overdue) {
    CompletableFuture<List<?>> answer = request.answer();
    if (answer.isDone()) {
      return true;
    }
    Workspace workspace = services.workspace();
    Analysis file = workspace.document(request.uri()).map(workspace::analysis).orElse(null);
    if (file == null) {
      answer.complete(List.of());
    } else if (overdue || evaluator.isFinished(file)) {
      // A fault in the reply must reach the client too, also when this runs long after the request.
      answer.completeAsync(() -> request.reply().apply(file), Runnable::run);
    }
    return answer.isDone();
  }
}
