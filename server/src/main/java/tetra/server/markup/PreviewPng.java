package tetra.server.markup;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tetra.server.markup.Raster.Box;
import tetra.server.markup.Raster.Point;

/**
 * Turns the SVG of a picture's preview into PNG, for a client that shows no SVG. It knows only what
 * previews hold: bars, paths, and groups that transform or clip to the unit square.
 */
final class PreviewPng {
  private static final Pattern TAG = Pattern.compile("<clipPath.*?</clipPath>|<(/?\\w+)([^>]*)>");
  private static final Pattern ATTRIBUTE = Pattern.compile("([\\w-]+)=\"([^\"]*)\"");
  private static final Pattern NUMBER = Pattern.compile("-?[\\d.]+([eE][-+]?\\d+)?");
  private static final int CURVE_PIECES = 24;
  private static final int JOIN_CORNERS = 12;

  private record Group(UnaryOperator<Point> toPixels, Box clip) {}

  private final Raster raster;
  private final Deque<Group> groups = new ArrayDeque<>();

  private PreviewPng(Map<String, String> root) {
    int width = (int) Math.ceil(number(root, "width"));
    int height = (int) Math.ceil(number(root, "height"));
    raster = new Raster(width, height);
    groups.push(new Group(UnaryOperator.identity(), new Box(0, 0, width, height)));
  }

  static byte[] of(String svg) {
    PreviewPng painter = new PreviewPng(attributes(svg.substring(0, svg.indexOf('>'))));
    for (Matcher tag = TAG.matcher(svg); tag.find(); ) {
      switch (Objects.requireNonNullElse(tag.group(1), "")) {
        case "g" -> painter.enter(attributes(tag.group(2)));
        case "/g" -> painter.groups.pop();
        case "rect" -> painter.bar(attributes(tag.group(2)));
        case "path" -> painter.path(attributes(tag.group(2)));
        default -> {}
      }
    }
    return painter.raster.png();
  }

  private void enter(Map<String, String> group) {
    Group outer = groups.element();
    double[] m = numbers(group, "transform");
    UnaryOperator<Point> map =
        p ->
            outer
                .toPixels()
                .apply(
                    new Point(
                        m[0] * p.x() + m[2] * p.y() + m[4], m[1] * p.x() + m[3] * p.y() + m[5]));
    Box clip = outer.clip();
    if (group.containsKey("clip-path")) {
      Point a = map.apply(new Point(0, 0));
      Point b = map.apply(new Point(1, 1));
      clip =
          new Box(
              Math.max(clip.left(), Math.min(a.x(), b.x())),
                  Math.max(clip.top(), Math.min(a.y(), b.y())),
              Math.min(clip.right(), Math.max(a.x(), b.x())),
                  Math.min(clip.bottom(), Math.max(a.y(), b.y())));
    }
    groups.push(new Group(map, clip));
  }

  private void bar(Map<String, String> bar) {
    double x = number(bar, "x");
    double y = number(bar, "y");
    double right = x + number(bar, "width");
    double bottom = y + number(bar, "height");
    boolean crisp = bar.containsKey("shape-rendering");
    List<Point> corners =
        Stream.of(
                new Point(x, y),
                new Point(right, y),
                new Point(right, bottom),
                new Point(x, bottom))
            .map(p -> crisp ? new Point(Math.rint(p.x()), Math.rint(p.y())) : p)
            .toList();
    paint(List.of(corners), bar, "fill");
  }

  private void path(Map<String, String> path) {
    String data = path.getOrDefault("d", "");
    double[] numbers = numbers(path, "d");
    List<Point> points = new ArrayList<>();
    for (int i = 0; i + 1 < numbers.length; i += 2) {
      points.add(new Point(numbers[i], numbers[i + 1]));
    }
    List<Point> line = data.contains("C") ? flattened(points) : points;
    if (path.containsKey("stroke")) {
      paint(stroked(line, data.endsWith("Z"), number(path, "stroke-width") / 2), path, "stroke");
    } else {
      paint(List.of(line), path, "fill");
    }
  }

  /** Cubic curves that share their ends, as straight pieces. */
  private static List<Point> flattened(List<Point> controls) {
    List<Point> line = new ArrayList<>(controls.subList(0, 1));
    for (int start = 0; start + 3 < controls.size(); start += 3) {
      for (int piece = 1; piece <= CURVE_PIECES; piece++) {
        double t = (double) piece / CURVE_PIECES;
        double s = 1 - t;
        double[] weights = {s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};
        double x = 0;
        double y = 0;
        for (int i = 0; i < weights.length; i++) {
          x += weights[i] * controls.get(start + i).x();
          y += weights[i] * controls.get(start + i).y();
        }
        line.add(new Point(x, y));
      }
    }
    return line;
  }

  /**
   * A strip along each piece and a disc at each join. All wind one way, so none cancels another.
   */
  private static List<List<Point>> stroked(List<Point> line, boolean closed, double radius) {
    List<List<Point>> polygons = new ArrayList<>();
    for (int i = 0; i < line.size() - (closed ? 0 : 1); i++) {
      Point from = line.get(i);
      Point to = line.get((i + 1) % line.size());
      double left = Math.atan2(to.y() - from.y(), to.x() - from.x()) + Math.PI / 2;
      polygons.add(
          List.of(
              moved(from, left, -radius),
              moved(to, left, -radius),
              moved(to, left, radius),
              moved(from, left, radius)));
      if (closed || i > 0) {
        polygons.add(
            IntStream.range(0, JOIN_CORNERS)
                .mapToObj(corner -> moved(from, 2 * Math.PI * corner / JOIN_CORNERS, radius))
                .toList());
      }
    }
    return polygons;
  }

  private static Point moved(Point point, double angle, double distance) {
    return new Point(
        point.x() + distance * Math.cos(angle), point.y() + distance * Math.sin(angle));
  }

  private void paint(List<List<Point>> polygons, Map<String, String> shape, String property) {
    Group group = groups.element();
    raster.fill(
        polygons.stream().map(polygon -> polygon.stream().map(group.toPixels()).toList()).toList(),
        group.clip(),
        Integer.decode(shape.getOrDefault(property, "#000000")),
        Double.parseDouble(shape.getOrDefault(property + "-opacity", "1")));
  }

  private static Map<String, String> attributes(String tag) {
    return ATTRIBUTE
        .matcher(tag)
        .results()
        .collect(Collectors.toMap(found -> found.group(1), found -> found.group(2)));
  }

  private static double number(Map<String, String> attributes, String name) {
    return numbers(attributes, name)[0];
  }

  private static double[] numbers(Map<String, String> attributes, String name) {
    return NUMBER
        .matcher(attributes.getOrDefault(name, "0"))
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group()))
        .toArray();
  }
}
