/** Runs an evaluation again without repeating its effects, to explain an error or to step back. */
@NullMarked
package tetra.evaluator.replay;

import org.jspecify.annotations.NullMarked;
