package tetra.evaluator.u.picture;

import java.util.ArrayList;
import java.util.List;
import tetra.evaluator.limit.Budget;

/**
 * The shapes of a simple picture. They are moved to the origin and scaled evenly, so that viewers,
 * which compute with few digits, get numbers of an ordinary size.
 */
public final class Drawing {
  private static final double LONGER_SIDE = 100;
  private static final int LENGTH_OF_SHAPE = 120;
  private static final int LENGTH_OF_NUMBER = 7;

  final List<Shape> shapes = new ArrayList<>();
  final double width;
  final double height;
  private boolean overflows;
  private AverageColour ink = AverageColour.NONE;
  private double length = LENGTH_OF_SHAPE;

  /** The rectangle's corner is its bottom left one, and y runs up. */
  public Drawing(
      double left,
      double bottom,
      double ownWidth,
      double ownHeight,
      List<Shape> given,
      Budget budget) {
    double side = Math.max(ownWidth, ownHeight);
    width = ownWidth / side * LONGER_SIDE;
    height = ownHeight / side * LONGER_SIDE;
    for (Shape shape : given) {
      budget.check();
      double stroke = shape.stroke() / side * LONGER_SIDE;
      List<Double> points = new ArrayList<>();
      for (double own : shape.outline().points()) {
        boolean isX = points.size() % 2 == 0;
        double scaled = (own - (isX ? left : bottom)) / side * LONGER_SIDE;
        overflows |= scaled < stroke / 2 || scaled + stroke / 2 > (isX ? width : height);
        points.add(scaled);
      }
      Outline outline = new Outline(points, shape.outline().curved(), shape.outline().closed());
      shapes.add(new Shape(outline, shape.colour(), shape.opacity(), stroke));
      double share = outline.area(stroke) / (width * height);
      ink =
          AverageColour.FULL.with(shape.colour(), shape.opacity()).over(share < 1 ? share : 1, ink);
      length += LENGTH_OF_SHAPE + (double) LENGTH_OF_NUMBER * points.size();
    }
  }

  /** Whether a shape may reach beyond the rectangle, and so has to be clipped. */
  boolean overflows() {
    return overflows;
  }

  AverageColour ink() {
    return ink;
  }

  /** About how many characters it takes in a file. */
  double length() {
    return length;
  }

  AffineTransform toUnitSquare() {
    return AffineTransform.box(0, 1, 1 / width, -1 / height);
  }
}
