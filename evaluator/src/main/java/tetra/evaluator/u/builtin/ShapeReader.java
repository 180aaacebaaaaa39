package tetra.evaluator.u.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tetra.evaluator.u.picture.Colour;
import tetra.evaluator.u.picture.Outline;
import tetra.evaluator.u.picture.Shape;
import tetra.evaluator.u.value.BuiltinError;
import tetra.evaluator.u.value.Numbers;
import tetra.evaluator.u.value.Seq;
import tetra.evaluator.u.value.Undefined;

/** Reads the sequences that describe shapes and colours. */
final class ShapeReader {
  private static final String PICTURE = "picture";
  private static final int HEADER = 4;

  private ShapeReader() {}

  /** Empty for an arc that has no length. */
  static Optional<Shape> read(Object description) {
    if (!(description instanceof Seq shape)
        || shape.isString
        || shape.size <= HEADER
        || !(shape.get(0) instanceof Seq name && name.isString)) {
      throw BuiltinError.needs(PICTURE, "shape", description);
    }
    Colour colour = shape.get(1) == Undefined.VALUE ? null : colour(PICTURE, shape.get(1));
    double opacity = share(PICTURE, shape.get(2));
    double stroke = Preconditions.finite(PICTURE, shape.get(3));
    Preconditions.count(PICTURE, stroke);
    Seq given =
        shape.size == HEADER + 1 && shape.get(HEADER) instanceof Seq nested
            ? nested
            : shape.slice(HEADER, shape.size);
    List<Double> data = new ArrayList<>(given.size);
    for (int i = 0; i < given.size; i++) {
      data.add(Preconditions.finite(PICTURE, given.get(i)));
    }
    return outline(name.text(), data, stroke == 0, shape)
        .map(outline -> new Shape(outline, colour, opacity, stroke));
  }

  private static Optional<Outline> outline(
      String name, List<Double> data, boolean filled, Seq shape) {
    int count = data.size();
    switch (name) {
      case "P" -> {
        require(count >= 4 && count % 2 == 0, "shape.polyline", shape);
        return Optional.of(Outline.polyline(data));
      }
      case "B" -> {
        require(count == 6 || count == 8, "shape.curve", shape);
        return Optional.of(Outline.bezier(data));
      }
      case "C", "CC" -> {
        require((count == 5 || count == 7) && data.get(2) > 0, "shape.arc", shape);
        double from = count == 5 ? data.get(3) : direction(data, 3);
        double to = count == 5 ? data.get(4) : direction(data, 5);
        return from == to
            ? Optional.empty()
            : Optional.of(
                Outline.arc(
                    data.get(0), data.get(1), data.get(2), from, to, filled && name.equals("CC")));
      }
      default -> throw BuiltinError.needs(PICTURE, "shape", shape);
    }
  }

  /** In degrees, from the centre to the point at an index. */
  private static double direction(List<Double> data, int index) {
    return Math.toDegrees(
        Math.atan2(data.get(index + 1) - data.get(1), data.get(index) - data.get(0)));
  }

  private static void require(boolean condition, String key, Seq shape) {
    if (!condition) {
      throw BuiltinError.needs(PICTURE, key, shape);
    }
  }

  static Colour colour(String name, Object value) {
    if (!(value instanceof Seq parts) || parts.size != 3) {
      throw BuiltinError.needs(name, "colour", value);
    }
    return new Colour(
        share(name, parts.get(0)), share(name, parts.get(1)), share(name, parts.get(2)));
  }

  static double share(String name, Object value) {
    if (!Numbers.isNumeric(value) || Numbers.real(value) < 0 || Numbers.real(value) > 1) {
      throw BuiltinError.needs(name, "share", value);
    }
    return Numbers.real(value);
  }
}
