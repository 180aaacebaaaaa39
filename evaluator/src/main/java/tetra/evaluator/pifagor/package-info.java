/** Runs Pifagor. */
@NullMarked
package tetra.evaluator.pifagor;

import org.jspecify.annotations.NullMarked;
