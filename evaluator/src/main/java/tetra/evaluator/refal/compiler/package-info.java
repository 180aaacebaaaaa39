/** Turns the plans of a function that is called often into JVM bytecode. */
@NullMarked
package tetra.evaluator.refal.compiler;

import org.jspecify.annotations.NullMarked;
