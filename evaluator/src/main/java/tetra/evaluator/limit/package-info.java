/** Holds an evaluation of any language to its time and memory, and lets it be cancelled. */
@NullMarked
package tetra.evaluator.limit;

import org.jspecify.annotations.NullMarked;
