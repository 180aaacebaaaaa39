package tetra.server.live;

import java.util.List;
import java.util.Optional;
import tetra.parser.model.Definition;
import tetra.parser.model.Program;
import tetra.parser.text.Location;
import tetra.parser.util.TextOrder;

/** Finds the top-level definition that holds a place. */
final class Outlines {
  private Outlines() {}

  static Optional<Definition> around(Program program, Location place) {
    if (!program.sources().contains(place.source())) {
      return Optional.empty();
    }
    List<Definition> outline = program.model(place.source()).outline();
    int next = TextOrder.firstFrom(outline, Definition::extent, place.span().start() + 1);
    return next == 0
        ? Optional.empty()
        : Optional.of(outline.get(next - 1)).filter(found -> found.extent().encloses(place.span()));
  }
}
