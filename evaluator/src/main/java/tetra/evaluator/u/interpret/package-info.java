/** The nodes that run U, and their reports to the probe. */
@NullMarked
package tetra.evaluator.u.interpret;

import org.jspecify.annotations.NullMarked;
