package tetra.evaluator.host;

import tetra.evaluator.limit.Limits;

/**
 * Everything outside that an evaluation can reach.
 *
 * @param threads how many may work at once
 */
public record Host(World world, Limits limits, Cancellation cancellation, int threads) {

  /** One thread, and nobody who could cancel. */
  public static Host of(World world, Limits limits) {
    return new Host(world, limits, new Cancellation(), 1);
  }

  public Host withCancellation(Cancellation other) {
    return new Host(world, limits, other, threads);
  }

  public Host withThreads(int count) {
    return new Host(world, limits, cancellation, count);
  }
}
