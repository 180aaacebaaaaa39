/** U's predefined functions and constants: their forms, descriptions and examples. */
@NullMarked
package tetra.parser.u.builtin;

import org.jspecify.annotations.NullMarked;
