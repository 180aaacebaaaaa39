package tetra.server.dap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.StackFrame;
import org.jspecify.annotations.Nullable;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.server.debug.Debuggee;
import tetra.server.debug.RefusedException;
import tetra.server.program.Uris;

/** Converts between Tetra's places, which count from 1, and the client's. */
final class PositionConverter {
  /** Texts that have no file, such as an expression to run. A reference is a position plus 1. */
  private final List<Source> unfiled = new ArrayList<>();

  private int lineShift;
  private int columnShift;
  private boolean usesUris;

  void agreeOn(InitializeRequestArguments client) {
    lineShift = Objects.equals(client.getLinesStartAt1(), false) ? 1 : 0;
    columnShift = Objects.equals(client.getColumnsStartAt1(), false) ? 1 : 0;
    usesUris = "uri".equals(client.getPathFormat());
  }

  int ownLine(int line) {
    return line + lineShift;
  }

  int ownColumn(@Nullable Integer column) {
    return column == null ? 1 : column + columnShift;
  }

  int line(Location place) {
    return place.line() - lineShift;
  }

  int column(Location place) {
    return place.column() - columnShift;
  }

  void locate(StackFrame frame, Location place, Debuggee debuggee) {
    Location end = place.source().at(Span.at(place.span().end()));
    frame.setSource(source(place.source(), debuggee));
    frame.setLine(line(place));
    frame.setColumn(column(place));
    frame.setEndLine(line(end));
    frame.setEndColumn(column(end));
  }

  private org.eclipse.lsp4j.debug.Source source(Source source, Debuggee debuggee) {
    var written = new org.eclipse.lsp4j.debug.Source();
    String address = debuggee.addressOf(source).orElse(null);
    if (address == null) {
      if (!unfiled.contains(source)) {
        unfiled.add(source);
      }
      written.setName(source.name());
      written.setSourceReference(unfiled.indexOf(source) + 1);
    } else {
      Path path = source.path();
      written.setName(path == null ? source.name() : Uris.fileName(Uris.of(path)));
      written.setPath(usesUris && path != null ? Uris.of(path) : address);
    }
    return written;
  }

  String textOf(int reference) {
    if (reference < 1 || reference > unfiled.size()) {
      throw new RefusedException("debug.stale");
    }
    return unfiled.get(reference - 1).text();
  }
}
