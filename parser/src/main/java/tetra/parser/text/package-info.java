/** Source text and places in it. Every offset and column counts UTF-16 units. */
@NullMarked
package tetra.parser.text;

import org.jspecify.annotations.NullMarked;
