/**
 * Compiles hot Pifagor units to JVM bytecode. Each operation gets a fast path for the usual
 * operands and falls back on the shared rules of application, so nothing is assumed about a
 * program. The JIT drops the paths that never run, and with them the boxes.
 */
@NullMarked
package tetra.evaluator.pifagor.compiler;

import org.jspecify.annotations.NullMarked;
