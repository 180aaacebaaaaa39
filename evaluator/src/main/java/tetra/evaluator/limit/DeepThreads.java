package tetra.evaluator.limit;

/** Starts threads with room for millions of calls. Only the part that is used takes memory. */
public final class DeepThreads {
  private static final long WANTED_STACK_BYTES = 2L << 30;
  private static final long LEAST_STACK_BYTES = 16L << 20;

  private DeepThreads() {}

  public static Thread start(String name, Runnable work) {
    for (long bytes = WANTED_STACK_BYTES; ; bytes /= 2) {
      Thread thread = new Thread(null, work, name, bytes);
      thread.setDaemon(true);
      try {
        thread.start();
        return thread;
      } catch (OutOfMemoryError noAddressSpace) {
        if (bytes <= LEAST_STACK_BYTES) {
          throw noAddressSpace;
        }
      }
    }
  }
}
