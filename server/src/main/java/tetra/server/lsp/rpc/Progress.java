package tetra.server.lsp.rpc;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** A progress bar. It stays silent until the client has accepted its token, which may be never. */
public final class Progress {
  private static final long TOKEN_WAIT_MILLIS = 500;

  private final Client client;
  private final Either<String, Integer> token;
  private final String title;
  private final boolean cancellable;
  private final Runnable onEnd;
  private volatile CompletableFuture<?> beginning = CompletableFuture.completedFuture(null);
  private boolean begun;
  private boolean ended;

  Progress(
      Client client,
      Either<String, Integer> token,
      String title,
      boolean cancellable,
      Runnable onEnd) {
    this.client = client;
    this.token = token;
    this.title = title;
    this.cancellable = cancellable;
    this.onEnd = onEnd;
  }

  public static Optional<Either<String, Integer>> token(Json given) {
    return given
        .text()
        .map(Either::<String, Integer>forLeft)
        .or(() -> given.integer().map(Either::forRight));
  }

  void beginAfter(CompletableFuture<?> acceptance) {
    beginning = acceptance.thenRun(this::begin);
  }

  /**
   * Call this before showing a result, and not on the loop. Helix has one line for both, which the
   * end of a progress bar clears. So this waits a little for a bar that has yet to begin.
   */
  void endBeforeResult() {
    end();
    beginning
        .handle((done, refusal) -> true)
        .completeOnTimeout(false, TOKEN_WAIT_MILLIS, TimeUnit.MILLISECONDS)
        .join();
  }

  synchronized void begin() {
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle(title);
    begin.setCancellable(cancellable);
    // Work that can be cancelled is a user's program, whose length nobody knows.
    begin.setPercentage(cancellable ? null : 0);
    begun = true;
    send(begin);
    if (ended) {
      send(new WorkDoneProgressEnd());
    }
  }

  public synchronized void report(int done, int total) {
    if (begun && !ended) {
      WorkDoneProgressReport report = new WorkDoneProgressReport();
      report.setMessage(done + "/" + total);
      report.setPercentage(100 * done / total);
      send(report);
    }
  }

  public synchronized void end() {
    if (begun && !ended) {
      send(new WorkDoneProgressEnd());
    }
    ended = true;
    onEnd.run();
  }

  private void send(WorkDoneProgressNotification value) {
    client.send("$/progress", new ProgressParams(token, Either.forLeft(value)));
  }
}
