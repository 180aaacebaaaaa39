/** The frontend of U, and the program that it links. */
@NullMarked
package tetra.parser.u;

import org.jspecify.annotations.NullMarked;
