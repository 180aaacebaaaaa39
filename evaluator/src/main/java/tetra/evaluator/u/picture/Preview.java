package tetra.evaluator.u.picture;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import tetra.evaluator.Illustration;

/**
 * Shows a picture in bounded time and space. It opens the largest parts first, and paints those
 * that it has no room for, or that are smaller than a pixel, in their average colour.
 */
public final class Preview implements Illustration {
  private static final int DIGITS = 5;
  private static final int MAX_OPENED = 100_000;

  /** Parts that cover less of the page than this count as a texture, which should look even. */
  private static final double TEXTURE = 1.0 / 64;

  /** A part, and its own parts once it is opened. */
  private static final class Piece {
    final PlacedPicture placed;
    List<Piece> parts = List.of();
    boolean opened;

    Piece(PlacedPicture placed) {
      this.placed = placed;
    }
  }

  private final Picture picture;

  public Preview(Picture picture) {
    this.picture = picture;
  }

  @Override
  public String svg(int pixels, int maxLength) {
    double width = Math.max(1, pixels * Math.min(1, picture.aspect()));
    double height = Math.max(1, pixels / Math.max(1, picture.aspect()));
    PlacedPicture page =
        new PlacedPicture(picture, AffineTransform.box(0, 0, width, height), Paint.INITIAL);
    // Lengths are estimates, so a second try may be needed.
    for (double room = maxLength; ; room *= 0.75) {
      Canvas canvas = new SvgCanvas(width, height, "", DIGITS);
      // Black, the usual colour, would not show in a dark editor.
      canvas.fill(page.place(), new Paint(Colour.WHITE, 1));
      Piece whole = new Piece(page);
      paint(whole, open(whole, room), canvas);
      canvas.end();
      if (canvas.text.length() <= maxLength || room < Picture.LENGTH_OF_BAR) {
        return canvas.text.toString();
      }
    }
  }

  /** Gives the area up to which pieces are to stay closed after all. */
  private static double open(Piece whole, double room) {
    PriorityQueue<Piece> waiting =
        new PriorityQueue<>(Comparator.comparingDouble(piece -> -piece.placed.area()));
    waiting.add(whole);
    double left = room - Picture.LENGTH_OF_BAR;
    for (int count = 0; !waiting.isEmpty() && waiting.element().placed.area() >= 1; count++) {
      Piece piece = waiting.remove();
      List<PlacedPicture> parts = piece.placed.parts();
      double cost =
          piece.placed.picture().parts().isEmpty()
              ? piece.placed.picture().length() - Picture.LENGTH_OF_BAR
              : (parts.size() - 1.0) * Picture.LENGTH_OF_BAR;
      if (cost <= left && count < MAX_OPENED) {
        left -= cost;
        piece.opened = true;
        piece.parts = parts.stream().map(Piece::new).toList();
        waiting.addAll(piece.parts);
      } else if (piece.placed.area() < whole.placed.area() * TEXTURE) {
        return piece.placed.area() * 1.001;
      }
    }
    return 0;
  }

  private static void paint(Piece whole, double closedUpTo, Canvas canvas) {
    Deque<Piece> waiting = new ArrayDeque<>(whole.placed.isVisible() ? List.of(whole) : List.of());
    while (!waiting.isEmpty()) {
      Piece piece = waiting.pop();
      PlacedPicture placed = piece.placed;
      if (!piece.opened || placed.area() <= closedUpTo) {
        Paint average = placed.picture().ink().as(placed.inherited());
        if (average.alpha() > 0) {
          canvas.fill(placed.place(), average);
        }
      } else if (placed.picture().parts().isEmpty()) {
        canvas.leaf(placed);
      } else {
        for (int i = piece.parts.size() - 1; i >= 0; i--) {
          waiting.push(piece.parts.get(i));
        }
      }
    }
  }
}
