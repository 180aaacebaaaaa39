package tetra.server.repl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Frontend;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/**
 * A loaded file and the definitions typed after it, joined into one text. Not every language lets
 * one file see the names of another, but each lets a file see its own.
 */
final class Transcript {
  /**
   * The file, or one entry.
   *
   * @param text that of the origin, with what was replaced blanked out so that offsets hold
   * @param ending what parts it from the next
   */
  record Piece(Source origin, String text, String ending) {
    static Piece of(Frontend frontend, Source origin) {
      boolean separated = frontend.readEntry(origin).needsSeparator();
      return new Piece(origin, origin.text(), separated ? "\n;\n" : "\n");
    }

    boolean isTyped() {
      return origin.path() == null;
    }

    private int length() {
      return text.length() + ending.length();
    }
  }

  private final List<Piece> pieces;
  private final Source joined;

  Transcript(List<Piece> pieces) {
    this.pieces = List.copyOf(pieces);
    StringBuilder text = new StringBuilder();
    Path file = null;
    String name = "<input>";
    for (Piece piece : pieces) {
      text.append(piece.text).append(piece.ending);
      if (!piece.isTyped()) {
        file = piece.origin.path();
        name = piece.origin.name();
      }
    }
    joined = new Source(name, file, text.toString());
  }

  /** It has the path of the loaded file, whose place it takes. */
  Source joined() {
    return joined;
  }

  List<Piece> pieces() {
    return pieces;
  }

  Transcript plus(Piece piece) {
    List<Piece> longer = new ArrayList<>(pieces);
    longer.add(piece);
    return new Transcript(longer);
  }

  /** Moves the last piece to just before another. */
  Transcript lastBefore(Source origin) {
    List<Piece> moved = new ArrayList<>(pieces);
    Piece last = moved.remove(moved.size() - 1);
    moved.add(pieces.stream().map(Piece::origin).toList().indexOf(origin), last);
    return new Transcript(moved);
  }

  /** Blanks out spans of the origins. A piece that is taken out whole still keeps its place. */
  Transcript without(Collection<Location> spans) {
    List<Piece> rest = new ArrayList<>();
    for (Piece piece : pieces) {
      String text = piece.text;
      for (Location span : spans) {
        text = span.source().equals(piece.origin) ? blanked(text, span.span()) : text;
      }
      rest.add(new Piece(piece.origin, text, text.isBlank() ? "\n" : piece.ending));
    }
    return new Transcript(rest);
  }

  /** Where the user wrote what stands at a place in the joined text. Other places stay. */
  Location original(Location place) {
    if (!place.source().equals(joined) && !continues(place.source())) {
      return place;
    }
    int start = place.span().start();
    for (Piece piece : pieces) {
      if (start < piece.length() || piece.equals(pieces.get(pieces.size() - 1))) {
        int limit = piece.text.length();
        int end = Math.min(start + place.span().length(), limit);
        return piece.origin.at(new Span(Math.min(start, limit), end));
      }
      start -= piece.length();
    }
    return place;
  }

  /** A function that is kept from an earlier, shorter transcript still points into that one. */
  private boolean continues(Source earlier) {
    return earlier.name().equals(joined.name()) && joined.text().startsWith(earlier.text());
  }

  List<Diagnostic> original(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(this::original).toList();
  }

  private Diagnostic original(Diagnostic diagnostic) {
    return new Diagnostic(
        diagnostic.kind(),
        diagnostic.severity(),
        original(diagnostic.location()),
        original(diagnostic.message()),
        diagnostic.related().stream()
            .map(
                each -> new Diagnostic.Related(original(each.location()), original(each.message())))
            .toList(),
        diagnostic.fixes());
  }

  /** A message may name places too. */
  private Message original(Message message) {
    List<Object> arguments = new ArrayList<>();
    for (Object argument : message.arguments()) {
      arguments.add(
          argument instanceof Location place
              ? original(place)
              : argument instanceof Message nested ? original(nested) : argument);
    }
    return new Message(message.key(), List.copyOf(arguments));
  }

  private static String blanked(String text, Span span) {
    String gap = text.substring(span.start(), span.end()).replaceAll("[^\\r\\n]", " ");
    return text.substring(0, span.start())
        + gap
        + " ".repeat(span.length() - gap.length())
        + text.substring(span.end());
  }
}
