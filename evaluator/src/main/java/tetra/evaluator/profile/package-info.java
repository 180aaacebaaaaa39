/** Measures how much of an evaluation could run at the same time. */
@NullMarked
package tetra.evaluator.profile;

import org.jspecify.annotations.NullMarked;
