package tetra.evaluator.u.builtin;

import static tetra.evaluator.u.value.Numbers.real;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.SystemAccess;
import tetra.evaluator.u.picture.Colour;
import tetra.evaluator.u.picture.Drawing;
import tetra.evaluator.u.picture.Picture;
import tetra.evaluator.u.picture.PictureWriter;
import tetra.evaluator.u.picture.Shape;
import tetra.evaluator.u.value.BuiltinError;
import tetra.evaluator.u.value.Context;
import tetra.evaluator.u.value.Numbers;
import tetra.evaluator.u.value.Seq;
import tetra.evaluator.u.value.Undefined;
import tetra.parser.u.builtin.Form;

/** The built-ins on pictures. */
final class Pictures {
  private Pictures() {}

  static @Nullable FormImplementation of(Form form) {
    String name = form.builtin().spelling();
    return switch (form) {
      case BESIDE -> join(name, Picture.Kind.BESIDE);
      case ABOVE -> join(name, Picture.Kind.ABOVE);
      case OVER -> join(name, Picture.Kind.OVER);
      case FLIP_HORIZONTALLY -> flip(name, Picture.Kind.FLIP_HORIZONTALLY);
      case FLIP_VERTICALLY -> flip(name, Picture.Kind.FLIP_VERTICALLY);
      case FLIP_FALLING -> flip(name, Picture.Kind.FLIP_FALLING);
      case FLIP_RISING -> flip(name, Picture.Kind.FLIP_RISING);
      case TURN ->
          (c, a, b) -> checked(name, ((Picture) a).turn(b, Math.floorMod((int) (real(b) % 4), 4)));
      case PICTURE -> (c, a, b) -> simple(c, (Seq) a, (Seq) b);
      case BAR -> (c, a, b) -> Picture.bar(aspect(name, real(a)));
      case BLANK -> (c, a, b) -> blank(aspect(name, real(a)));
      case ARM -> (c, a, b) -> arm(a, b);
      case ASPECT ->
          (c, a, b) -> ((Picture) a).isAbsent() ? Undefined.VALUE : (Object) ((Picture) a).aspect();
      case WITH_ASPECT -> (c, a, b) -> ((Picture) a).withAspect(aspect(name, real(b)));
      case OWN_COLOUR ->
          (c, a, b) -> components(Objects.requireNonNullElse(((Picture) a).colour(), Colour.BLACK));
      case WITH_COLOUR -> (c, a, b) -> ((Picture) b).withColour(ShapeReader.colour(name, a));
      case OPACITY -> (c, a, b) -> ((Picture) a).opacity();
      case WITH_OPACITY -> (c, a, b) -> ((Picture) b).withOpacity(ShapeReader.share(name, a));
      case DRAW -> (c, a, b) -> draw(c, (Picture) a, (Seq) b);
      default -> null;
    };
  }

  private static FormImplementation join(String name, Picture.Kind kind) {
    return (c, a, b) -> checked(name, ((Picture) a).join(kind, (Picture) b));
  }

  private static FormImplementation flip(String name, Picture.Kind kind) {
    return (c, a, b) -> checked(name, ((Picture) a).flip(kind));
  }

  private static Picture checked(String name, Picture picture) {
    aspect(name, picture.aspect());
    return picture;
  }

  private static double aspect(String name, double aspect) {
    if (!Double.isFinite(aspect) || aspect <= 0) {
      throw BuiltinError.needs(name, "aspect", Numbers.of(aspect));
    }
    return aspect;
  }

  private static Seq components(Colour colour) {
    return Seq.of(colour.red(), colour.green(), colour.blue());
  }

  private static Picture blank(double aspect) {
    return Picture.bar(aspect).withColour(Colour.WHITE).withOpacity(0);
  }

  private static Picture arm(Object tall, Object wide) {
    Preconditions.positive("arm", tall);
    Preconditions.positive("arm", wide);
    double above = Preconditions.finite("arm", tall) - 1;
    double width = Preconditions.finite("arm", wide);
    Picture left = above == 0 ? Picture.ABSENT : Picture.bar(aspect("arm", 1 / above));
    Picture gap =
        above == 0 || width == 1 ? Picture.ABSENT : blank(aspect("arm", (width - 1) / above));
    return checked(
        "arm", left.join(Picture.Kind.BESIDE, gap).join(Picture.Kind.ABOVE, Picture.bar(width)));
  }

  private static Picture simple(Context c, Seq bounds, Seq descriptions) {
    double left = real(bounds.get(0));
    double bottom = real(bounds.get(2));
    double width = real(bounds.get(1)) - left;
    double height = real(bounds.get(3)) - bottom;
    if (!(width > 0 && height > 0)) {
      throw BuiltinError.needs("picture", "bounds", bounds);
    }
    double aspect = aspect("picture", width / height);
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < descriptions.size; i++) {
      c.budget.check();
      ShapeReader.read(descriptions.get(i)).ifPresent(shapes::add);
    }
    return Picture.simple(new Drawing(left, bottom, width, height, shapes, c.budget), aspect);
  }

  private static boolean draw(Context c, Picture picture, Seq file) {
    double mostWidth = limit(file.get(1));
    double mostHeight = limit(file.get(2));
    if (Double.isInfinite(mostWidth) && Double.isInfinite(mostHeight)) {
      throw BuiltinError.needs("draw", "limit.one", file);
    }
    String name = ((Seq) file.get(0)).text();
    boolean svg = name.toLowerCase(Locale.ROOT).endsWith(".svg");
    if (picture.isAbsent() || !(svg || name.toLowerCase(Locale.ROOT).endsWith(".eps"))) {
      c.effects.unwritten(name, picture.isAbsent() ? "no-picture" : "format");
      return false;
    }
    double width = Preconditions.finite("draw", Math.min(mostWidth, mostHeight * picture.aspect()));
    double height =
        Preconditions.finite("draw", Math.min(mostHeight, mostWidth / picture.aspect()));
    SystemAccess outside = c.effects.outside();
    String text =
        svg
            ? PictureWriter.svg(picture, width, height, c.budget)
            : PictureWriter.eps(picture, width, height, c.budget);
    try {
      outside.replace(name, text.getBytes(StandardCharsets.US_ASCII));
      return true;
    } catch (IOException e) {
      c.effects.unwritten(name, e);
      return false;
    }
  }

  private static double limit(Object millimetres) {
    if (millimetres == Undefined.VALUE) {
      return Double.POSITIVE_INFINITY;
    }
    if (!Numbers.isNumeric(millimetres)
        || real(millimetres) <= 0
        || Double.isInfinite(real(millimetres))) {
      throw BuiltinError.needs("draw", "limit", millimetres);
    }
    return real(millimetres);
  }
}
