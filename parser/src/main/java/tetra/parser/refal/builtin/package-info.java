/** Refal's predefined functions: their numbers, effects and descriptions. */
@NullMarked
package tetra.parser.refal.builtin;

import org.jspecify.annotations.NullMarked;
