/** Compiles a sentence to a straight list of matching operations and a recipe for its result. */
@NullMarked
package tetra.evaluator.refal.plan;

import org.jspecify.annotations.NullMarked;
