package tetra.evaluator.u.picture;

/** Red, green and blue, each from 0 to 1. */
public record Colour(double red, double green, double blue) {
  public static final Colour BLACK = new Colour(0, 0, 0);
  public static final Colour WHITE = new Colour(1, 1, 1);
}
