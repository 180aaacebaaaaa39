package tetra.server.lsp;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import tetra.evaluator.Cancellation;
import tetra.parser.message.Message;

/** Work that the user asked for: off the loop, with progress, and cancellable. */
final class Job {
  private Job() {}

  /**
   * Starts the work. Cancelling the result or the progress bar requests its cancellation.
   *
   * @param cancellation the one that the work heeds
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The result carries any fault.
  static CompletableFuture<Object> start(
      Client client,
      Invocation call,
      Message title,
      Cancellation cancellation,
      Supplier<Object> work) {
    Progress progress = client.progress(title, call.token(), cancellation::request);
    Executor thread = task -> Threads.start("job", task);
    CompletableFuture<Object> result =
        CompletableFuture.supplyAsync(
            () -> {
              try {
                return work.get();
              } finally {
                progress.end();
              }
            },
            thread);
    result.whenComplete(
        (value, thrown) -> {
          cancellation.request();
          progress.end();
        });
    return result;
  }
}
