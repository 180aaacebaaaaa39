/**
 * Interprets Smile's typed tree, and reports to the probe. Compiled code has its slow paths here.
 */
@NullMarked
package tetra.evaluator.smile.interpret;

import org.jspecify.annotations.NullMarked;
