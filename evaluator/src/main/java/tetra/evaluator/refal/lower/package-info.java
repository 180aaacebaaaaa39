/**
 * Turns a sentence into a plan: a straight list of matching operations, and the pieces of its
 * result.
 */
@NullMarked
package tetra.evaluator.refal.lower;

import org.jspecify.annotations.NullMarked;
