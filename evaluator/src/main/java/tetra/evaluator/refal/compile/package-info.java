/** Compiles the plans of hot Refal functions to JVM bytecode. */
@NullMarked
package tetra.evaluator.refal.compile;

import org.jspecify.annotations.NullMarked;
