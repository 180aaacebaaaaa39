/** The one way in which an evaluation in any language is watched. */
@NullMarked
package tetra.evaluator.probe;

import org.jspecify.annotations.NullMarked;
