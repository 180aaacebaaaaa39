package tetra.evaluator.u.picture;

/** Writes SVG that holds only shapes. */
final class SvgCanvas extends Canvas {
  private final boolean inPixels;
  private boolean hasClip;
  private int openGroups;

  /** The unit is {@code mm}, or empty for pixels. */
  SvgCanvas(double width, double height, String unit, int digits) {
    super(digits);
    inPixels = unit.isEmpty();
    text.append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
    attribute("width", number(width) + unit);
    attribute("height", number(height) + unit);
    attribute("viewBox", numbers(0, 0, width, height));
    text.append(">\n");
  }

  private void attribute(String name, String value) {
    text.append(' ').append(name).append("=\"").append(value).append('"');
  }

  @Override
  void fill(AffineTransform box, Paint paint) {
    text.append("<rect");
    attribute("x", number(box.left()));
    attribute("y", number(box.top()));
    attribute("width", number(box.width()));
    attribute("height", number(box.height()));
    // Smoothed edges would leave a seam between neighbours. A thin bar needs them to show at all.
    if (inPixels && Math.min(box.width(), box.height()) >= 2) {
      attribute("shape-rendering", "crispEdges");
    }
    paint("fill", paint);
  }

  /** Ends the element. */
  private void paint(String property, Paint paint) {
    Colour colour = paint.colour();
    int code = level(colour.red()) << 16 | level(colour.green()) << 8 | level(colour.blue());
    attribute(property, "#" + Integer.toHexString(1 << 24 | code).substring(1));
    if (paint.alpha() < 1) {
      attribute(property + "-opacity", number(paint.alpha()));
    }
    text.append("/>\n");
  }

  private static int level(double component) {
    return (int) Math.round(255 * Math.max(0, Math.min(1, component)));
  }

  @Override
  void beginDrawing(Drawing drawing, AffineTransform place) {
    if (drawing.overflows()) {
      if (!hasClip) {
        text.append("<clipPath id=\"unit\"><rect width=\"1\" height=\"1\"/></clipPath>\n");
        hasClip = true;
      }
      group(place, " clip-path=\"url(#unit)\"");
    }
    group(drawing.overflows() ? drawing.toUnitSquare() : place.after(drawing.toUnitSquare()), "");
  }

  private void group(AffineTransform map, String more) {
    text.append("<g transform=\"matrix(")
        .append(matrix(map))
        .append(")\"")
        .append(more)
        .append('>');
    openGroups++;
  }

  @Override
  void shape(Shape shape, Paint paint) {
    Outline outline = shape.outline();
    text.append("<path d=\"");
    for (int i = 0; i < outline.points().size(); i++) {
      text.append(i == 0 ? 'M' : i != 2 ? ' ' : outline.curved() ? 'C' : 'L');
      text.append(number(outline.points().get(i)));
    }
    text.append(outline.closed() || shape.stroke() == 0 ? "Z\"" : "\"");
    if (shape.stroke() > 0) {
      attribute("fill", "none");
      attribute("stroke-width", number(shape.stroke()));
      attribute("stroke-linejoin", "round");
    }
    paint(shape.stroke() > 0 ? "stroke" : "fill", paint);
  }

  @Override
  void endDrawing() {
    text.append("</g>".repeat(openGroups)).append('\n');
    openGroups = 0;
  }

  @Override
  void beginPart(int number) {
    text.append("<defs><g id=\"p").append(number).append("\">\n");
  }

  @Override
  void endPart() {
    text.append("</g></defs>\n");
  }

  @Override
  void usePart(int number, AffineTransform place) {
    text.append("<use");
    attribute("href", "#p" + number);
    attribute("transform", "matrix(" + matrix(place) + ")");
    text.append("/>\n");
  }

  @Override
  void end() {
    text.append("</svg>\n");
  }
}
