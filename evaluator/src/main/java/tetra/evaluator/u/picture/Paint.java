package tetra.evaluator.u.picture;

import org.jspecify.annotations.Nullable;

/** What a shape takes from the nodes above it. */
record Paint(Colour colour, double alpha) {
  static final Paint INITIAL = new Paint(Colour.BLACK, 1);

  Paint under(@Nullable Colour own, double opacity) {
    return own == null && opacity == 1
        ? this
        : new Paint(own == null ? colour : own, alpha * opacity);
  }
}
