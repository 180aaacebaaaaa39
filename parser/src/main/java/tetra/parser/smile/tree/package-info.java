/** Smile's syntax tree. It is immutable, and text with mistakes has one too. */
@NullMarked
package tetra.parser.smile.tree;

import org.jspecify.annotations.NullMarked;
