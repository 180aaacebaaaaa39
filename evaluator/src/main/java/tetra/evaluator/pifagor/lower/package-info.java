/** Turns Pifagor's syntax trees into the nodes that run. */
@NullMarked
package tetra.evaluator.pifagor.lower;

import org.jspecify.annotations.NullMarked;
