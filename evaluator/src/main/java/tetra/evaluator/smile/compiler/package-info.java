/** Compiles hot parts of the checked tree to JVM methods that keep numbers unboxed. */
@NullMarked
package tetra.evaluator.smile.compiler;

import org.jspecify.annotations.NullMarked;
