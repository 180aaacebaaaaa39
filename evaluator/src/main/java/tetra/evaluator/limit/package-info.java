/** The limits on the time, the memory and the depth of an evaluation in any language. */
@NullMarked
package tetra.evaluator.limit;

import org.jspecify.annotations.NullMarked;
