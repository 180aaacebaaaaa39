/** Turns each statement of U into nodes, just before it runs them. */
@NullMarked
package tetra.evaluator.u.lower;

import org.jspecify.annotations.NullMarked;
