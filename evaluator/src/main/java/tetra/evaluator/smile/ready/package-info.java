/** Runs Smile under the schedules {@code ready} and {@code random}. */
@NullMarked
package tetra.evaluator.smile.ready;

import org.jspecify.annotations.NullMarked;
