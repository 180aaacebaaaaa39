/**
 * The running form of a Refal program, its interpreter, and the built-ins that call or change
 * functions.
 */
@NullMarked
package tetra.evaluator.refal.interpret;

import org.jspecify.annotations.NullMarked;
