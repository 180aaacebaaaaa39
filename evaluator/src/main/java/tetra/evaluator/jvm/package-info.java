/** Generates and loads JVM classes for any language that compiles to them. */
@NullMarked
package tetra.evaluator.jvm;

import org.jspecify.annotations.NullMarked;
