/** Fork and join whose results, errors and effects are those of running the jobs in order. */
@NullMarked
package tetra.evaluator.parallel;

import org.jspecify.annotations.NullMarked;
