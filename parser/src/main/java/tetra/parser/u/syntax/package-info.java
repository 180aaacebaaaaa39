/** Turns U text into its syntax tree, whatever is wrong with it. */
@NullMarked
package tetra.parser.u.syntax;

import org.jspecify.annotations.NullMarked;
