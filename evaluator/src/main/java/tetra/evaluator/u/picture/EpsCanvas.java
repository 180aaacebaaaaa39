package tetra.evaluator.u.picture;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes Encapsulated PostScript. */
final class EpsCanvas extends Canvas {
  private static final double POINTS_PER_MM = 72 / 25.4;

  /** The page is in millimetres. */
  EpsCanvas(double width, double height, int digits) {
    super(digits);
    text.append("%!PS-Adobe-3.0 EPSF-3.0\n")
        .append("%%BoundingBox: 0 0 " + wholePoints(width) + " " + wholePoints(height) + "\n")
        .append(
            "%%HiResBoundingBox: " + numbers(0, 0, width * POINTS_PER_MM, height * POINTS_PER_MM))
        .append("\n%%LanguageLevel: 2\n%%EndComments\n")
        .append("save 16 dict begin 0 setlinecap 1 setlinejoin\n");
    transform(AffineTransform.box(0, height * POINTS_PER_MM, POINTS_PER_MM, -POINTS_PER_MM));
  }

  /** In decimals, so that 25.4 mm is 72 points and not a trifle more. */
  private static String wholePoints(double millimetres) {
    return BigDecimal.valueOf(millimetres)
        .multiply(BigDecimal.valueOf(720))
        .divide(BigDecimal.valueOf(254), 0, RoundingMode.CEILING)
        .toPlainString();
  }

  private void transform(AffineTransform map) {
    text.append('[').append(matrix(map)).append("] concat\n");
  }

  /** PostScript has no transparency, so the colour is blended with white paper. */
  private void colour(Paint paint) {
    Colour colour = paint.colour();
    double alpha = paint.alpha();
    text.append(
            numbers(
                1 - alpha * (1 - colour.red()),
                1 - alpha * (1 - colour.green()),
                1 - alpha * (1 - colour.blue())))
        .append(" setrgbcolor ");
  }

  @Override
  void fill(AffineTransform box, Paint paint) {
    colour(paint);
    text.append(numbers(box.left(), box.top(), box.width(), box.height())).append(" rectfill\n");
  }

  @Override
  void beginDrawing(Drawing drawing, AffineTransform place) {
    text.append("gsave ");
    transform(place.after(drawing.toUnitSquare()));
    if (drawing.overflows()) {
      text.append(numbers(0, 0, drawing.width, drawing.height)).append(" rectclip\n");
    }
  }

  @Override
  void shape(Shape shape, Paint paint) {
    colour(paint);
    Outline outline = shape.outline();
    text.append("newpath ");
    for (int i = 0; i < outline.points().size(); i += 2) {
      text.append(numbers(outline.points().get(i), outline.points().get(i + 1)));
      text.append(
          i == 0 ? " moveto\n" : !outline.curved() ? " lineto\n" : i % 6 == 0 ? " curveto\n" : " ");
    }
    text.append(outline.closed() ? "closepath " : "");
    text.append(shape.stroke() > 0 ? number(shape.stroke()) + " setlinewidth stroke\n" : "fill\n");
  }

  @Override
  void endDrawing() {
    text.append("grestore\n");
  }

  @Override
  void beginPart(int number) {
    text.append("/p").append(number).append(" {\n");
  }

  @Override
  void endPart() {
    text.append("} def\n");
  }

  @Override
  void usePart(int number, AffineTransform place) {
    text.append("gsave ");
    transform(place);
    text.append('p').append(number).append(" grestore\n");
  }

  @Override
  void end() {
    text.append("end restore showpage\n%%EOF\n");
  }
}
