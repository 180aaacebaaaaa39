package tetra.server.run;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import tetra.evaluator.limit.Budget;

/** Java cannot interrupt a read from a terminal or a pipe, so another thread does the waiting. */
final class BlockingCalls {
  private static final long CHECK_MILLIS = 10;

  private BlockingCalls() {}

  static <T> Future<T> start(Callable<T> call) {
    FutureTask<T> task = new FutureTask<>(call);
    Thread thread = new Thread(task, "waiting");
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  /** Waits for the result, but no longer than the budget lasts. */
  static <T> T await(Future<T> result, Budget budget) throws IOException {
    while (true) {
      try {
        return result.get(CHECK_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        budget.check();
      } catch (ExecutionException e) {
        throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException();
      }
    }
  }
}
