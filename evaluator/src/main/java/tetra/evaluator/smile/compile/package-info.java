/** Compiles hot parts of Smile's typed tree to JVM methods that keep numbers unboxed. */
@NullMarked
package tetra.evaluator.smile.compile;

import org.jspecify.annotations.NullMarked;
