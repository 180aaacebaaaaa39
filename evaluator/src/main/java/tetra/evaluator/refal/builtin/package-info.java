/** The built-ins that call no user code. */
@NullMarked
package tetra.evaluator.refal.builtin;

import org.jspecify.annotations.NullMarked;
