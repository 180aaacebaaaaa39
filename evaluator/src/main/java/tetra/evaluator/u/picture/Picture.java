package tetra.evaluator.u.picture;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of a picture. Parts are shared, so a picture may stand for far more shapes than memory
 * holds; each node therefore sums up what lies below it. It equals only itself.
 */
public final class Picture {
  /** How a node was built. */
  public enum Kind {
    ABSENT,
    BAR,
    SIMPLE,
    BESIDE,
    ABOVE,
    OVER,
    FLIP_HORIZONTALLY,
    FLIP_VERTICALLY,
    FLIP_FALLING,
    FLIP_RISING,
    TURN
  }

  /** What {@code stretch}, {@code colour} and {@code opaque} leave as it is. */
  private record Content(
      Kind kind,
      List<Picture> parts,
      @Nullable Drawing drawing,
      Object count,
      int turns,
      AverageColour ink,
      double length) {}

  static final int LENGTH_OF_BAR = 110;

  public static final Picture ABSENT = leaf(Kind.ABSENT, null, AverageColour.NONE, 0, 1);

  private final Content content;
  private final double aspect;
  private final @Nullable Colour colour;
  private final double opacity;

  private Picture(Content content, double aspect, @Nullable Colour colour, double opacity) {
    this.content = content;
    this.aspect = aspect;
    this.colour = colour;
    this.opacity = opacity;
  }

  private static Picture leaf(
      Kind kind, @Nullable Drawing drawing, AverageColour ink, double length, double aspect) {
    return new Picture(new Content(kind, List.of(), drawing, 0, 0, ink, length), aspect, null, 1);
  }

  public static Picture bar(double aspect) {
    return leaf(Kind.BAR, null, AverageColour.FULL, LENGTH_OF_BAR, aspect);
  }

  public static Picture simple(Drawing drawing, double aspect) {
    return leaf(Kind.SIMPLE, drawing, drawing.ink(), drawing.length(), aspect);
  }

  /** By one of {@code BESIDE}, {@code ABOVE} and {@code OVER}. */
  public Picture join(Kind kind, Picture other) {
    if (isAbsent() || other.isAbsent()) {
      return isAbsent() ? other : this;
    }
    double a = aspect;
    double b = other.aspect;
    AffineTransform place = joined(kind, a, b, 0);
    double share = place.width() * place.height();
    AverageColour ink =
        kind == Kind.OVER
            ? ink().over(share, other.ink())
            : ink().mix(share, other.ink(), 1 - share);
    Content both =
        new Content(kind, List.of(this, other), null, 0, 0, ink, 1 + length() + other.length());
    return new Picture(
        both, kind == Kind.BESIDE ? a + b : kind == Kind.ABOVE ? stacked(a, b) : b, null, 1);
  }

  private static double stacked(double a, double b) {
    double product = a * b;
    return product > Double.MIN_NORMAL && Double.isFinite(product)
        ? product / (a + b)
        : 1 / (1 / a + 1 / b);
  }

  /** By one of the flips. */
  public Picture flip(Kind kind) {
    return moved(kind, 0, 0, kind == Kind.FLIP_FALLING || kind == Kind.FLIP_RISING);
  }

  /** Anticlockwise by 0 to 3 right angles. It keeps the count as the program gave it. */
  public Picture turn(Object count, int turns) {
    return moved(Kind.TURN, count, turns, turns % 2 == 1);
  }

  private Picture moved(Kind kind, Object count, int turns, boolean swapsSides) {
    Content moved = new Content(kind, List.of(this), null, count, turns, ink(), 1 + length());
    return isAbsent() ? this : new Picture(moved, swapsSides ? 1 / aspect : aspect, null, 1);
  }

  public Picture withAspect(double other) {
    return isAbsent() ? this : new Picture(content, other, colour, opacity);
  }

  public Picture withColour(Colour other) {
    return isAbsent() ? this : new Picture(content, aspect, other, opacity);
  }

  public Picture withOpacity(double other) {
    return isAbsent() ? this : new Picture(content, aspect, colour, other);
  }

  public boolean isAbsent() {
    return content.kind() == Kind.ABSENT;
  }

  public Kind kind() {
    return content.kind();
  }

  /** As they were put in: two, one or none. */
  public List<Picture> parts() {
    return content.parts();
  }

  /** The right operand of the turn that built it. */
  public Object count() {
    return content.count();
  }

  public double aspect() {
    return aspect;
  }

  public @Nullable Colour colour() {
    return colour;
  }

  public double opacity() {
    return opacity;
  }

  @Nullable Drawing drawing() {
    return content.drawing();
  }

  AverageColour ink() {
    return content.ink().with(colour, opacity);
  }

  /** About how many characters it takes in a file that lists every shape. May be infinite. */
  double length() {
    return opacity == 0 ? 0 : content.length();
  }

  /** Where in this node's unit square that of a part goes. */
  AffineTransform placeOf(int part) {
    return switch (kind()) {
      case BESIDE, ABOVE, OVER ->
          joined(kind(), parts().get(0).aspect, parts().get(1).aspect, part);
      case FLIP_HORIZONTALLY -> AffineTransform.box(1, 0, -1, 1);
      case FLIP_VERTICALLY -> AffineTransform.box(0, 1, 1, -1);
      case FLIP_FALLING -> new AffineTransform(0, 1, 1, 0, 0, 0);
      case FLIP_RISING -> new AffineTransform(0, -1, -1, 0, 1, 1);
      default -> turned(content.turns());
    };
  }

  private static AffineTransform turned(int turns) {
    return turns == 0
        ? AffineTransform.IDENTITY
        : new AffineTransform(0, -1, 1, 0, 0, 1).after(turned(turns - 1));
  }

  private static AffineTransform joined(Kind kind, double a, double b, int part) {
    if (kind == Kind.OVER) {
      double width = Math.min(1, a / b);
      double height = Math.min(1, b / a);
      return part == 1
          ? AffineTransform.IDENTITY
          : AffineTransform.box((1 - width) / 2, (1 - height) / 2, width, height);
    }
    double first = 1 / (1 + (kind == Kind.BESIDE ? b / a : a / b));
    double start = part == 0 ? 0 : first;
    double size = part == 0 ? first : 1 - first;
    return kind == Kind.BESIDE
        ? AffineTransform.box(start, 0, size, 1)
        : AffineTransform.box(0, start, 1, size);
  }
}
