package tetra.evaluator;

import org.jspecify.annotations.Nullable;

/**
 * Everything outside that an evaluation can reach.
 *
 * @param threads how many may work at once
 */
public record Host(
    World world,
    Limits limits,
    Cancellation cancellation,
    int threads,
    @Nullable Observer observer) {

  /** One thread, no observer, and nobody who could cancel. */
  public static Host of(World world, Limits limits) {
    return new Host(world, limits, new Cancellation(), 1, null);
  }

  public Host withCancellation(Cancellation other) {
    return new Host(world, limits, other, threads, observer);
  }

  public Host withThreads(int count) {
    return new Host(world, limits, cancellation, count, observer);
  }

  public Host withObserver(Observer other) {
    return new Host(world, limits, cancellation, threads, other);
  }
}
