/** Interprets the checked tree, and gives compiled code all that it does not do in line. */
@NullMarked
package tetra.evaluator.smile.runtime;

import org.jspecify.annotations.NullMarked;
