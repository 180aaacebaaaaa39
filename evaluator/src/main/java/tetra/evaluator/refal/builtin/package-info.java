/** The standard built-ins and the metafunctions. */
@NullMarked
package tetra.evaluator.refal.builtin;

import org.jspecify.annotations.NullMarked;
