/** The frontend of Pifagor, and the program that it links. */
@NullMarked
package tetra.parser.pifagor;

import org.jspecify.annotations.NullMarked;
