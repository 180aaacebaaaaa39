/**
 * The machine on which an operation starts when its data are ready: its ticks and processors, the
 * text order of ties, and the ways in which a run ends. It uses one thread and a shallow stack.
 */
@NullMarked
package tetra.evaluator.schedule;

import org.jspecify.annotations.NullMarked;
