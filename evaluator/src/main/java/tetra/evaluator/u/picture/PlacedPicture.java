package tetra.evaluator.u.picture;

import java.util.ArrayList;
import java.util.List;

/** A picture at its place, with the paint that it inherits. */
record PlacedPicture(Picture picture, AffineTransform place, Paint inherited) {
  Paint paint() {
    return inherited.under(picture.colour(), picture.opacity());
  }

  boolean isVisible() {
    return inherited.alpha() * picture.opacity() > 0 && area() > 0;
  }

  double area() {
    return place.width() * place.height();
  }

  /** Its visible parts, in painting order. */
  List<PlacedPicture> parts() {
    List<PlacedPicture> parts = new ArrayList<>(2);
    int count = picture.parts().size();
    for (int i = 0; i < count; i++) {
      int index = picture.kind() == Picture.Kind.OVER ? count - 1 - i : i;
      PlacedPicture part =
          new PlacedPicture(
              picture.parts().get(index), place.after(picture.placeOf(index)), paint());
      if (part.isVisible()) {
        parts.add(part);
      }
    }
    return parts;
  }
}
