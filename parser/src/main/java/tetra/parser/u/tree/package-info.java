/** The syntax tree of U. Long rows are flat lists, so the tree is only as deep as the brackets. */
@NullMarked
package tetra.parser.u.tree;

import org.jspecify.annotations.NullMarked;
