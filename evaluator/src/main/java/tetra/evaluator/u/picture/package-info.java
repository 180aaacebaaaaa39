/** Pictures as trees, and their way into SVG and EPS. */
@NullMarked
package tetra.evaluator.u.picture;

import org.jspecify.annotations.NullMarked;
