/** Compiles the hot functions of U to JVM bytecode. */
@NullMarked
package tetra.evaluator.u.compile;

import org.jspecify.annotations.NullMarked;
