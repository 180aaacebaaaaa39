package tetra.evaluator.pifagor.interpret;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.parallel.ForkCutoff;
import tetra.parser.text.Location;

/**
 * The circumstances of an application.
 *
 * @param spliced whether its result goes straight into a data list, so that the nesting and the
 *     signals of a parallel list need not be kept
 * @param handler what stands after {@code else}
 * @param handling whether a handler is being applied, for which a fault in the list is no obstacle
 */
public record CallSite(
    Location place, ForkCutoff gate, boolean spliced, @Nullable Closure handler, boolean handling) {
  public CallSite(Location place, boolean spliced) {
    this(place, new ForkCutoff(), spliced, null, false);
  }

  CallSite intoDataList() {
    return spliced ? this : new CallSite(place, gate, true, handler, handling);
  }

  CallSite plain() {
    return new CallSite(place, gate, false, null, false);
  }

  public CallSite guardedBy(Closure other) {
    return new CallSite(place, gate, spliced, other, false);
  }

  CallSite forHandler() {
    return new CallSite(place, gate, spliced, null, true);
  }
}
