package tetra.evaluator.u.picture;

import java.util.ArrayList;
import java.util.List;

/**
 * A path of straight lines or of cubic Bézier curves.
 *
 * @param points x and y of the start, then of one point for each line or three for each curve
 */
public record Outline(List<Double> points, boolean curved, boolean closed) {
  private static final double MAX_ARC = Math.PI / 4;

  public static Outline polyline(List<Double> points) {
    int end = points.size();
    boolean closed = end >= 6 && points.subList(0, 2).equals(points.subList(end - 2, end));
    return new Outline(points, false, closed);
  }

  /** Of three or four points. */
  public static Outline bezier(List<Double> points) {
    if (points.size() == 8) {
      return new Outline(points, true, false);
    }
    List<Double> cubic = new ArrayList<>(points.subList(0, 2));
    for (int i : new int[] {0, 1, 4, 5}) {
      cubic.add((points.get(i) + 2 * points.get(2 + i % 2)) / 3);
    }
    cubic.addAll(points.subList(4, 6));
    return new Outline(cubic, true, false);
  }

  /**
   * Anticlockwise between two different angles in degrees.
   *
   * @param sector whether it goes on to the centre
   */
  public static Outline arc(
      double x, double y, double radius, double from, double to, boolean sector) {
    double sweep = ((to % 360 - from % 360) % 360 + 360) % 360;
    double angle = Math.toRadians(sweep == 0 ? 360 : sweep);
    int pieces = (int) Math.ceil(angle / MAX_ARC);
    double reach = 4.0 / 3 * Math.tan(angle / pieces / 4);
    List<Double> points = new ArrayList<>();
    for (int i = 0; i <= pieces; i++) {
      double direction = Math.toRadians(from % 360) + angle * i / pieces;
      double dx = radius * Math.cos(direction);
      double dy = radius * Math.sin(direction);
      // The control point before, the point on the circle, and the control point after.
      for (int side = i == 0 ? 0 : -1; side <= (i == pieces ? 0 : 1); side++) {
        points.add(x + dx - side * reach * dy);
        points.add(y + dy + side * reach * dx);
      }
    }
    if (sector && sweep != 0) {
      points.addAll(List.of(x, y, x, y, x, y));
    }
    return new Outline(points, true, sweep == 0);
  }

  /** Roughly the area that it fills, or that a stroke of this width covers. */
  double area(double stroke) {
    double length = 0;
    double twice = 0;
    for (int i = 0; i < points.size(); i += 2) {
      int next = (i + 2) % points.size();
      double dx = points.get(next) - points.get(i);
      double dy = points.get(next + 1) - points.get(i + 1);
      length += next == 0 ? 0 : Math.hypot(dx, dy);
      twice += points.get(i) * dy - points.get(i + 1) * dx;
    }
    return stroke > 0 ? length * stroke : Math.abs(twice) / 2;
  }
}
