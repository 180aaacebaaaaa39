/** Measures how much of an evaluation could run at the same time. */
@NullMarked
package tetra.evaluator.meter;

import org.jspecify.annotations.NullMarked;
