/** Refal's syntax tree. Only blocks nest in it: an expression is a flat list. */
@NullMarked
package tetra.parser.refal.tree;

import org.jspecify.annotations.NullMarked;
