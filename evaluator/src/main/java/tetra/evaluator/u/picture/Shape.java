package tetra.evaluator.u.picture;

import org.jspecify.annotations.Nullable;

/**
 * A path with the way to paint it.
 *
 * @param stroke the width of its line; 0 if it is filled
 */
public record Shape(Outline outline, @Nullable Colour colour, double opacity, double stroke) {}
