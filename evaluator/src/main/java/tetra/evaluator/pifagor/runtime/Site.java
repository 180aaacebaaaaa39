package tetra.evaluator.pifagor.runtime;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.parallel.Gate;
import tetra.parser.text.Location;

/**
 * The circumstances of an application.
 *
 * @param spliced whether its result goes straight into a data list, so that the nesting and the
 *     signals of a parallel list need not be kept
 * @param handler what stands after {@code else}
 * @param handling whether a handler is being applied, for which a fault in the list is no obstacle
 */
public record Site(
    Location place, Gate gate, boolean spliced, @Nullable Closure handler, boolean handling) {
  public Site(Location place, boolean spliced) {
    this(place, new Gate(), spliced, null, false);
  }

  Site intoDataList() {
    return spliced ? this : new Site(place, gate, true, handler, handling);
  }

  Site plain() {
    return new Site(place, gate, false, null, false);
  }

  public Site guardedBy(Closure other) {
    return new Site(place, gate, spliced, other, false);
  }

  Site forHandler() {
    return new Site(place, gate, spliced, null, true);
  }
}
