/** Pifagor's predefined functions and constants: their spellings and descriptions. */
@NullMarked
package tetra.parser.pifagor.builtin;

import org.jspecify.annotations.NullMarked;
