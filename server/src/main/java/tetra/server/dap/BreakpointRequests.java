package tetra.server.dap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.lsp4j.debug.BreakpointLocation;
import org.eclipse.lsp4j.debug.BreakpointLocationsArguments;
import org.eclipse.lsp4j.debug.BreakpointLocationsResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Catalogue;
import tetra.parser.text.Location;
import tetra.server.debug.Breakpoint;
import tetra.server.debug.Breakpoints;
import tetra.server.debug.RefusedException;
import tetra.server.protocol.PlainText;

/** Keeps the client's breakpoints, which may come before the program that they are for. */
final class BreakpointRequests {
  private final PositionConverter places;
  private final Catalogue catalogue;
  private final Function<String, Breakpoints> ofFileAlone;
  private final Map<String, List<Breakpoint>> early = new LinkedHashMap<>();
  private @Nullable Breakpoints launched;
  private int lastId;

  /** Until the launch, each file counts as a program of its own, given by {@code ofFileAlone}. */
  BreakpointRequests(
      PositionConverter places, Catalogue catalogue, Function<String, Breakpoints> ofFileAlone) {
    this.places = places;
    this.catalogue = catalogue;
    this.ofFileAlone = ofFileAlone;
  }

  /** Moves the breakpoints that came early into the program, and tells where they stand now. */
  List<org.eclipse.lsp4j.debug.Breakpoint> moveTo(Breakpoints program) {
    launched = program;
    List<org.eclipse.lsp4j.debug.Breakpoint> moved = new ArrayList<>();
    early.forEach((file, breakpoints) -> moved.addAll(place(file, breakpoints)));
    early.clear();
    return moved;
  }

  SetBreakpointsResponse set(SetBreakpointsArguments request) {
    List<Breakpoint> breakpoints = new ArrayList<>();
    for (SourceBreakpoint item :
        Objects.requireNonNullElse(request.getBreakpoints(), new SourceBreakpoint[0])) {
      // The answer must have an item in the place of each one, even of one that makes no sense.
      SourceBreakpoint given = Objects.requireNonNullElseGet(item, SourceBreakpoint::new);
      String condition = Objects.requireNonNullElse(given.getCondition(), "");
      breakpoints.add(
          new Breakpoint(
              ++lastId,
              places.ownLine(given.getLine()),
              places.ownColumn(given.getColumn()),
              condition.isBlank() ? null : condition));
    }
    String file = fileOf(request.getSource());
    if (launched == null) {
      early.put(file, breakpoints);
    }
    SetBreakpointsResponse response = new SetBreakpointsResponse();
    response.setBreakpoints(
        place(file, breakpoints).toArray(org.eclipse.lsp4j.debug.Breakpoint[]::new));
    return response;
  }

  BreakpointLocationsResponse locations(BreakpointLocationsArguments request) {
    String file = fileOf(request.getSource());
    int first = places.ownLine(request.getLine());
    int last = places.ownLine(Objects.requireNonNullElse(request.getEndLine(), request.getLine()));
    BreakpointLocationsResponse response = new BreakpointLocationsResponse();
    response.setBreakpoints(
        breakpointsFor(file).candidates(file, first, last).stream()
            .map(this::location)
            .toArray(BreakpointLocation[]::new));
    return response;
  }

  private BreakpointLocation location(Location step) {
    BreakpointLocation location = new BreakpointLocation();
    location.setLine(places.line(step));
    location.setColumn(places.column(step));
    return location;
  }

  private static String fileOf(@Nullable Source source) {
    return source == null ? "" : Objects.requireNonNullElse(source.getPath(), "");
  }

  private Breakpoints breakpointsFor(String file) {
    return launched != null ? launched : ofFileAlone.apply(file);
  }

  private List<org.eclipse.lsp4j.debug.Breakpoint> place(
      String file, List<Breakpoint> breakpoints) {
    List<Breakpoint.Placement> placements;
    try {
      placements = breakpointsFor(file).set(file, breakpoints);
    } catch (RefusedException refused) {
      placements =
          Collections.nCopies(breakpoints.size(), new Breakpoint.Unplaced(refused.reason()));
    }
    List<org.eclipse.lsp4j.debug.Breakpoint> written = new ArrayList<>();
    for (int i = 0; i < breakpoints.size(); i++) {
      written.add(write(breakpoints.get(i).id(), placements.get(i)));
    }
    return written;
  }

  private org.eclipse.lsp4j.debug.Breakpoint write(int id, Breakpoint.Placement placement) {
    var written = new org.eclipse.lsp4j.debug.Breakpoint();
    written.setId(id);
    if (placement instanceof Breakpoint.Placed placed) {
      written.setVerified(true);
      written.setLine(places.line(placed.step()));
      if (!placed.wholeLine()) {
        written.setColumn(places.column(placed.step()));
      }
    } else if (placement instanceof Breakpoint.Unplaced unplaced) {
      written.setMessage(PlainText.message(catalogue.text(unplaced.reason())));
    }
    return written;
  }
}
