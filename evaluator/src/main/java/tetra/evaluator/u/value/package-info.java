/** The values of U, and what a function can reach while it runs. */
@NullMarked
package tetra.evaluator.u.value;

import org.jspecify.annotations.NullMarked;
