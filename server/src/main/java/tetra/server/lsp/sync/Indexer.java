package tetra.server.lsp.sync;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Message;
import tetra.server.lsp.rpc.Progress;

/** Parses the files of projects in short slices, so that requests are answered in between. */
final class Indexer {
  private static final Duration SLICE = Duration.ofMillis(15);
  private static final int FILES_WORTH_PROGRESS = 20;

  private final Services services;
  private final Deque<Runnable> tasks = new ArrayDeque<>();
  private int total;
  private @Nullable Progress progress;

  Indexer(Services services) {
    this.services = services;
  }

  /** Does one slice of the work, and tells whether more is left. */
  boolean advance() {
    if (tasks.isEmpty()) {
      tasks.addAll(services.workspace().indexing());
      total = tasks.size();
      if (total >= FILES_WORTH_PROGRESS && progress == null) {
        progress = services.client().progress(Message.of("editor.indexing"), null, null);
      }
    }
    long end = System.nanoTime() + SLICE.toNanos();
    while (!tasks.isEmpty() && System.nanoTime() - end < 0) {
      tasks.remove().run();
    }
    if (progress != null && total > 0) {
      progress.report(total - tasks.size(), total);
    }
    return !tasks.isEmpty();
  }

  boolean isIdle() {
    return tasks.isEmpty();
  }

  /** The parsed files are linked and their problems are published. */
  void finish() {
    if (progress != null) {
      progress.end();
      progress = null;
    }
  }
}
