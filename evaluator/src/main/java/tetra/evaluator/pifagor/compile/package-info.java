/** Compiles hot Pifagor code to JVM bytecode. */
@NullMarked
package tetra.evaluator.pifagor.compile;

import org.jspecify.annotations.NullMarked;
