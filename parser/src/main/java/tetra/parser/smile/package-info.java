/** The frontend of Smile, and the program that it links. */
@NullMarked
package tetra.parser.smile;

import org.jspecify.annotations.NullMarked;
