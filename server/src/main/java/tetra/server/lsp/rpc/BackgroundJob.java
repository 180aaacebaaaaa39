package tetra.server.lsp.rpc;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Cancellation;
import tetra.parser.message.Message;

/** Work that the user asked for: off the loop, with progress, and cancellable. */
public final class BackgroundJob {
  private BackgroundJob() {}

  /**
   * Starts the work. Cancelling the result or the progress bar requests its cancellation.
   *
   * @param cancellation the one that the work heeds
   */
  public static CompletableFuture<Object> start(
      Client client,
      Invocation call,
      Message title,
      Cancellation cancellation,
      Supplier<Object> work) {
    return start(client, call, title, cancellation, work, outcome -> outcome);
  }

  /** The same for work whose outcome the user is shown. That step also makes the reply. */
  @SuppressWarnings("FutureReturnValueIgnored")
  public // The result carries any fault.
  static <T> CompletableFuture<Object> start(
      Client client,
      Invocation call,
      Message title,
      Cancellation cancellation,
      Supplier<T> work,
      Function<T, Object> present) {
    Progress progress = client.progress(title, call.token(), cancellation::request);
    CompletableFuture<Object> result =
        quietly(
            cancellation,
            () -> {
              try {
                T outcome = work.get();
                progress.endBeforeResult();
                return present.apply(outcome);
              } finally {
                progress.end();
              }
            });
    result.whenComplete((value, thrown) -> progress.end());
    return result;
  }

  /** Quiet work whose reply is made on the loop, unless the work is cancelled first. */
  @SuppressWarnings("FutureReturnValueIgnored") // The result carries any fault.
  public static <T> CompletableFuture<?> quietly(
      Cancellation cancellation,
      Supplier<T> work,
      Function<T, @Nullable Object> reply,
      EventLoop loop) {
    CompletableFuture<?> result =
        CompletableFuture.supplyAsync(work, task -> Threads.start("job", task))
            .thenApplyAsync(reply, loop);
    result.whenComplete((value, thrown) -> cancellation.request());
    return result;
  }

  /** The same with no progress bar, for work that typing or the mouse may start at any moment. */
  @SuppressWarnings("FutureReturnValueIgnored")
  public // The result carries any fault.
  static CompletableFuture<Object> quietly(Cancellation cancellation, Supplier<Object> work) {
    Executor thread = task -> Threads.start("job", task);
    CompletableFuture<Object> result = CompletableFuture.supplyAsync(work, thread);
    result.whenComplete((value, thrown) -> cancellation.request());
    return result;
  }
}
