/** Runs Refal. */
@NullMarked
package tetra.evaluator.refal;

import org.jspecify.annotations.NullMarked;
