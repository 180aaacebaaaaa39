package tetra.evaluator.u.picture;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tetra.evaluator.limit.Budget;

/**
 * Writes a picture with every detail. A file normally lists each shape, which any viewer can show.
 * When that would be too long, a part that is used many times is written once and referred to.
 */
public final class PictureWriter {
  private static final double MAX_LISTING_LENGTH = 16e6;
  private static final double MIN_PART_LENGTH = 2000;
  private static final int DIGITS = 8;

  private record Part(Picture picture, Paint inherited) {}

  private final Canvas canvas;
  private final Budget budget;
  private final Set<Picture> shared = new HashSet<>();
  private final Map<Part, Integer> numbers = new HashMap<>();
  private final Deque<Part> unwritten = new ArrayDeque<>();

  private PictureWriter(Canvas canvas, Budget budget) {
    this.canvas = canvas;
    this.budget = budget;
  }

  /** The page is in millimetres. */
  public static String svg(Picture picture, double width, double height, Budget budget) {
    return new PictureWriter(new SvgCanvas(width, height, "mm", DIGITS), budget)
        .write(picture, width, height);
  }

  /** The page is in millimetres. */
  public static String eps(Picture picture, double width, double height, Budget budget) {
    return new PictureWriter(new EpsCanvas(width, height, DIGITS), budget)
        .write(picture, width, height);
  }

  private String write(Picture picture, double width, double height) {
    PlacedPicture page =
        new PlacedPicture(picture, AffineTransform.box(0, 0, width, height), Paint.INITIAL);
    if (picture.length() <= MAX_LISTING_LENGTH) {
      list(page);
    } else {
      findShared(picture);
      // PostScript needs the parts before their first use, but it is the page that asks for them.
      int start = canvas.text.length();
      list(page);
      String uses = canvas.text.substring(start);
      canvas.text.setLength(start);
      writeParts();
      canvas.text.append(uses);
    }
    canvas.end();
    return canvas.text.toString();
  }

  private void writeParts() {
    for (int number = 0; !unwritten.isEmpty(); number++) {
      Part part = unwritten.removeFirst();
      canvas.beginPart(number);
      list(new PlacedPicture(part.picture(), AffineTransform.IDENTITY, part.inherited()));
      canvas.endPart();
    }
  }

  private void findShared(Picture whole) {
    Set<Picture> seen = new HashSet<>();
    Deque<Picture> waiting = new ArrayDeque<>(List.of(whole));
    while (!waiting.isEmpty()) {
      budget.check();
      Picture picture = waiting.pop();
      if (picture.length() >= MIN_PART_LENGTH) {
        if (seen.add(picture)) {
          waiting.addAll(picture.parts());
        } else {
          shared.add(picture);
        }
      }
    }
  }

  private void list(PlacedPicture whole) {
    Deque<PlacedPicture> waiting = new ArrayDeque<>(whole.isVisible() ? List.of(whole) : List.of());
    for (boolean top = true; !waiting.isEmpty(); top = false) {
      budget.check();
      PlacedPicture next = waiting.pop();
      if (!top && shared.contains(next.picture())) {
        canvas.usePart(numberOf(new Part(next.picture(), next.inherited())), next.place());
      } else if (next.picture().parts().isEmpty()) {
        canvas.leaf(next);
      } else if (next.picture().length() > 0) {
        List<PlacedPicture> parts = next.parts();
        for (int i = parts.size() - 1; i >= 0; i--) {
          waiting.push(parts.get(i));
        }
      }
    }
  }

  private int numberOf(Part part) {
    Integer number = numbers.get(part);
    if (number == null) {
      number = numbers.size();
      numbers.put(part, number);
      unwritten.addLast(part);
    }
    return number;
  }
}
