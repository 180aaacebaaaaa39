/** Smile's predefined functions: their signatures and descriptions. */
@NullMarked
package tetra.parser.smile.builtin;

import org.jspecify.annotations.NullMarked;
