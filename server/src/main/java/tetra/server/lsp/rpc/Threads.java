package tetra.server.lsp.rpc;

import java.util.concurrent.ThreadFactory;

/** The server's threads. None keeps the process alive, and each has room for deeply nested text. */
public final class Threads {
  private static final long STACK_BYTES = 256L << 20;

  private Threads() {}

  public static ThreadFactory named(String name) {
    return task -> {
      Thread thread = new Thread(null, task, "tetra-" + name, STACK_BYTES);
      thread.setDaemon(true);
      return thread;
    };
  }

  public static void start(String name, Runnable task) {
    named(name).newThread(task).start();
  }
}
