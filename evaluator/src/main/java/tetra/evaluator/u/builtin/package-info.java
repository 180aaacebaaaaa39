/** What each form in U's table of built-ins does. */
@NullMarked
package tetra.evaluator.u.builtin;

import org.jspecify.annotations.NullMarked;
