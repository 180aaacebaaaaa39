/** Runs Pifagor under the schedules {@code ready} and {@code random}. */
@NullMarked
package tetra.evaluator.pifagor.ready;

import org.jspecify.annotations.NullMarked;
