/** Runs Smile. */
@NullMarked
package tetra.evaluator.smile;

import org.jspecify.annotations.NullMarked;
