/** The frontend of Refal, and the program that it links. */
@NullMarked
package tetra.parser.refal;

import org.jspecify.annotations.NullMarked;
