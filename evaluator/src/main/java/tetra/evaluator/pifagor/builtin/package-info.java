/**
 * The predefined functions that call no user code. The interpreter and compiled code share them.
 * Each gives its result, or a {@link tetra.evaluator.pifagor.builtin.BuiltinError}.
 */
@NullMarked
package tetra.evaluator.pifagor.builtin;

import org.jspecify.annotations.NullMarked;
