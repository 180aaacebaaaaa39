package tetra.evaluator.u.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.StringJoiner;

/** Writes shapes in one file format. On the page, y runs down. */
abstract class Canvas {
  /** Viewers compute with floats. */
  private static final double MAX_MAGNITUDE = 1e30;

  private static final double MIN_MAGNITUDE = 1e-30;

  final StringBuilder text = new StringBuilder();
  private final MathContext precision;

  Canvas(int digits) {
    precision = new MathContext(digits);
  }

  abstract void fill(AffineTransform box, Paint paint);

  abstract void beginDrawing(Drawing drawing, AffineTransform place);

  abstract void shape(Shape shape, Paint paint);

  abstract void endDrawing();

  /** Starts a part that is written once, in the unit square, and used in many places. */
  abstract void beginPart(int number);

  abstract void endPart();

  abstract void usePart(int number, AffineTransform place);

  abstract void end();

  /** Paints a picture that has no parts. */
  final void leaf(PlacedPicture leaf) {
    Drawing drawing = leaf.picture().drawing();
    if (drawing == null) {
      fill(leaf.place(), leaf.paint());
      return;
    }
    beginDrawing(drawing, leaf.place());
    for (Shape shape : drawing.shapes) {
      Paint paint = leaf.paint().under(shape.colour(), shape.opacity());
      if (paint.alpha() > 0) {
        shape(shape, paint);
      }
    }
    endDrawing();
  }

  final String number(double value) {
    double held =
        Math.abs(value) >= MIN_MAGNITUDE
            ? Math.max(-MAX_MAGNITUDE, Math.min(MAX_MAGNITUDE, value))
            : 0;
    return held == (int) held
        ? Integer.toString((int) held)
        : new BigDecimal(held, precision).stripTrailingZeros().toPlainString();
  }

  /** With spaces between. */
  final String numbers(double... values) {
    StringJoiner all = new StringJoiner(" ");
    for (double value : values) {
      all.add(number(value));
    }
    return all.toString();
  }

  final String matrix(AffineTransform map) {
    return numbers(map.a(), map.b(), map.c(), map.d(), map.e(), map.f());
  }
}
