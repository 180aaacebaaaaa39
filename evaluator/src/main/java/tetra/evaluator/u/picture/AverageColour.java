package tetra.evaluator.u.picture;

import org.jspecify.annotations.Nullable;

/**
 * The average colour of an area whose details are too small to draw. The components are weighted by
 * the share that they cover.
 *
 * @param coloured the share that is covered in a colour of its own
 * @param plain the share that is covered in whatever colour is inherited
 */
record AverageColour(double red, double green, double blue, double coloured, double plain) {
  static final AverageColour NONE = new AverageColour(0, 0, 0, 0, 0);
  static final AverageColour FULL = new AverageColour(0, 0, 0, 0, 1);

  /** This much of this ink, and that much of another. */
  AverageColour mix(double share, AverageColour other, double otherShare) {
    return new AverageColour(
        red * share + other.red * otherShare,
        green * share + other.green * otherShare,
        blue * share + other.blue * otherShare,
        coloured * share + other.coloured * otherShare,
        plain * share + other.plain * otherShare);
  }

  /** This ink on a share of the area, over another on all of it. */
  AverageColour over(double share, AverageColour below) {
    return mix(share, below, 1 - share * (coloured + plain));
  }

  AverageColour with(@Nullable Colour colour, double opacity) {
    if (colour == null) {
      return opacity == 1 ? this : mix(opacity, NONE, 0);
    }
    return mix(
        opacity,
        new AverageColour(colour.red(), colour.green(), colour.blue(), 1, -1),
        plain * opacity);
  }

  Paint as(Paint inherited) {
    AverageColour all = with(inherited.colour(), inherited.alpha());
    double alpha = all.coloured;
    return alpha <= 0
        ? new Paint(Colour.BLACK, 0)
        : new Paint(
            new Colour(all.red / alpha, all.green / alpha, all.blue / alpha), Math.min(1, alpha));
  }
}
