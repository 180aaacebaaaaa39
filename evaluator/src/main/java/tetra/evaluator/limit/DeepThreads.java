package tetra.evaluator.limit;

/** Starts threads with room for millions of calls. Only the part that is used takes memory. */
public final class DeepThreads {
  private static final long DEFAULT_STACK_BYTES = 1L << 30;
  private static final long MIN_STACK_BYTES = 16L << 20;

  private DeepThreads() {}

  public static Thread start(String name, Runnable work) {
    return start(name, DEFAULT_STACK_BYTES, work);
  }

  public static Thread start(String name, long stackBytes, Runnable work) {
    for (long bytes = stackBytes; ; bytes /= 2) {
      Thread thread = new Thread(null, work, name, bytes);
      thread.setDaemon(true);
      try {
        thread.start();
        return thread;
      } catch (OutOfMemoryError noAddressSpace) {
        if (bytes <= MIN_STACK_BYTES) {
          throw noAddressSpace;
        }
      }
    }
  }
}
