/** The one table of U's built-in functions and constants. */
@NullMarked
package tetra.parser.u.table;

import org.jspecify.annotations.NullMarked;
