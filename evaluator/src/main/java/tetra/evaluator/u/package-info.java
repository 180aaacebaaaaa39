/** Runs U. */
@NullMarked
package tetra.evaluator.u;

import org.jspecify.annotations.NullMarked;
