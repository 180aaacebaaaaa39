/** Finds the documentation and the examples in the comments of any language. */
@NullMarked
package tetra.parser.comment;

import org.jspecify.annotations.NullMarked;
