/** Pictures as trees, and their conversion to SVG and EPS. */
@NullMarked
package tetra.evaluator.u.picture;

import org.jspecify.annotations.NullMarked;
