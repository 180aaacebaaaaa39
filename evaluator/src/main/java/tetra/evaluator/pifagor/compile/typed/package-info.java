/**
 * Compiles functions without effects for the shapes of the arguments that they have had. The code
 * has no slow paths: whatever is unusual abandons the whole call, which general code then repeats.
 */
@NullMarked
package tetra.evaluator.pifagor.compile.typed;

import org.jspecify.annotations.NullMarked;
