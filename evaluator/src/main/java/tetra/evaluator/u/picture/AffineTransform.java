package tetra.evaluator.u.picture;

/** The map from (u, v) to (a·u + c·v + e, b·u + d·v + f). */
record AffineTransform(double a, double b, double c, double d, double e, double f) {
  static final AffineTransform IDENTITY = box(0, 0, 1, 1);

  /** From the unit square to a rectangle. */
  static AffineTransform box(double x, double y, double width, double height) {
    return new AffineTransform(width, 0, 0, height, x, y);
  }

  /** First the inner map, then this one. */
  AffineTransform after(AffineTransform inner) {
    return new AffineTransform(
        a * inner.a + c * inner.b,
        b * inner.a + d * inner.b,
        a * inner.c + c * inner.d,
        b * inner.c + d * inner.d,
        a * inner.e + c * inner.f + e,
        b * inner.e + d * inner.f + f);
  }

  // Pictures are only turned by right angles, so the unit square becomes an upright rectangle.

  double left() {
    return e + Math.min(0, a + c);
  }

  double top() {
    return f + Math.min(0, b + d);
  }

  double width() {
    return Math.abs(a + c);
  }

  double height() {
    return Math.abs(b + d);
  }
}
