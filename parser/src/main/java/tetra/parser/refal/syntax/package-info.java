/** Turns Refal text into a tree, repairing what is broken. */
@NullMarked
package tetra.parser.refal.syntax;

import org.jspecify.annotations.NullMarked;
