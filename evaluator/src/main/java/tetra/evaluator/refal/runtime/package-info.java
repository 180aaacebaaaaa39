/** Calls, the interpreter of plans, and the reports of errors. */
@NullMarked
package tetra.evaluator.refal.runtime;

import org.jspecify.annotations.NullMarked;
