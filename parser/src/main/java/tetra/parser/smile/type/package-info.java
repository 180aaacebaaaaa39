/** Smile's types, and the names that can be values. */
@NullMarked
package tetra.parser.smile.type;

import org.jspecify.annotations.NullMarked;
