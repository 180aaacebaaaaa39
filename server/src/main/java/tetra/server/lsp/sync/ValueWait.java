package tetra.server.lsp.sync;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tetra.server.lsp.rpc.Invocation;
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
  private final Predicate<Analysis> isReady;
  private final Supplier<Duration> patience;
  private final List<Request> waiting = new ArrayList<>();

  /** It gets null if the document is not open. */
  private record Request(String uri, CompletableFuture<@Nullable Analysis> ready) {}

  private ValueWait(
      Services services,
      Publisher background,
      Predicate<Analysis> isReady,
      Supplier<Duration> patience) {
    this.services = services;
    this.isReady = isReady;
    this.patience = patience;
    background.onResults(
        () -> {
          // An answer may start another wait.
          List.copyOf(waiting).forEach(request -> settle(request, false));
        });
  }

  public static ValueWait ofHints(Services services, Publisher background) {
    return new ValueWait(
        services, background, background.evaluator()::isFinished, patience(services, "inlayHint"));
  }

  /** A lens tells the number of calls, which comes after the values. */
  public static ValueWait ofLenses(Services services, Publisher background) {
    return new ValueWait(
        services, background, background.evaluator()::isCounted, patience(services, "codeLens"));
  }

  /** For a command about the selected calls, which nobody will ask again. */
  public static ValueWait ofCommand(Services services, Publisher background) {
    return new ValueWait(
        services, background, background.evaluator()::isFinished, () -> PATIENCE_WITHOUT_REFRESH);
  }

  /** The same for a command that needs the number of calls. */
  public static ValueWait ofCountingCommand(Services services, Publisher background) {
    return new ValueWait(
        services, background, background.evaluator()::isCounted, () -> PATIENCE_WITHOUT_REFRESH);
  }

  private static Supplier<Duration> patience(Services services, String feature) {
    return () -> services.client().canRefresh(feature) ? PATIENCE : PATIENCE_WITHOUT_REFRESH;
  }

  /** A document that is not open gets an empty list. */
  public CompletableFuture<?> answer(String uri, Function<Analysis, List<?>> reply) {
    return ready(uri).thenApply(file -> file == null ? List.of() : reply.apply(file));
  }

  /** Goes on with a command, in the file's latest version. Cancelling reaches that work too. */
  @SuppressWarnings("FutureReturnValueIgnored") // The result carries any fault.
  public CompletableFuture<?> then(
      Invocation call, Function<Invocation, CompletableFuture<?>> command) {
    CompletableFuture<CompletableFuture<?>> started =
        ready(call.file().uri())
            .thenApply(
                file ->
                    command.apply(
                        file == null ? call : new Invocation(file, call.argument(), call.token())));
    CompletableFuture<Object> result = started.thenCompose(work -> work.thenApply(reply -> reply));
    result.whenComplete(
        (reply, thrown) -> {
          started.cancel(false);
          started.thenAccept(work -> work.cancel(false));
        });
    return result;
  }

  private CompletableFuture<@Nullable Analysis> ready(String uri) {
    Request request = new Request(uri, new CompletableFuture<>());
    waiting.add(request);
    settle(request, false);
    if (!request.ready().isDone()) {
      services.loop().after(patience.get(), () -> settle(request, true));
    }
    return request.ready();
  }

  private void settle(Request request, boolean overdue) {
    if (request.ready().isDone()) {
      return;
    }
    Workspace workspace = services.workspace();
    Analysis file = workspace.document(request.uri()).map(workspace::analysis).orElse(null);
    if (file == null || overdue || isReady.test(file)) {
      waiting.remove(request);
      request.ready().complete(file);
    }
  }
}
