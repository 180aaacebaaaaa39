package tetra.evaluator.limit;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The budget of one evaluation.
 *
 * @param time null for no limit
 * @param memoryBytes how much live data and stack it may take; the size of the heap is a limit too
 */
public record Limits(@Nullable Duration time, long memoryBytes) {
  public static final Limits NONE = new Limits(null, Long.MAX_VALUE);

  public static Limits ofTime(Duration time) {
    return new Limits(time, Long.MAX_VALUE);
  }
}
