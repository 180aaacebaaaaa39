/** Turns Smile text into a tree. Nothing else sees ANTLR's types. */
@NullMarked
package tetra.parser.smile.syntax;

import org.jspecify.annotations.NullMarked;
