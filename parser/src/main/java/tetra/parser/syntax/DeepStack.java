package tetra.parser.syntax;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import tetra.parser.text.Location;

/** Gives recursion over a text the stack that it may need. */
public final class DeepStack {
  private static final int MAX_LENGTH_ON_ANY_THREAD = 120;
  private static final long STACK_BYTES = 128L << 20;

  private DeepStack() {}

  /** For text that can nest without brackets, so that only its length bounds its depth. */
  public static <T> T over(Location text, Supplier<T> work) {
    return text.span().length() <= MAX_LENGTH_ON_ANY_THREAD ? work.get() : run(work);
  }

  /** Does the work on a thread of its own, and waits for it. */
  public static <T> T run(Supplier<T> work) {
    return CompletableFuture.supplyAsync(
            work, task -> new Thread(null, task, "tetra-deep-parse", STACK_BYTES).start())
        .join();
  }
}
