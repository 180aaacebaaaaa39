package tetra.evaluator.profile;

import java.util.List;
import tetra.parser.text.Location;

/**
 * What an evaluation cost, whatever the machine.
 *
 * @param functions the costliest first
 */
public record Profile(Cost total, List<Share> functions) {
  /**
   * Both figures count operations.
   *
   * @param work all of them
   * @param span the longest chain in which each needs the one before
   */
  public record Cost(long work, long span) {
    /** How many operations could run at once, on average. */
    public double parallelism() {
      return span == 0 ? 1 : (double) work / span;
    }
  }

  /**
   * One function's part.
   *
   * @param cost the sum over its calls with all that they call; a call inside another of the same
   *     function is counted once, as a part of that
   */
  public record Share(String name, Location place, long calls, Cost cost) {}
}
