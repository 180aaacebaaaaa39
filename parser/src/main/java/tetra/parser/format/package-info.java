/** Lays out the text of any language, from what its lexemes say. Only white space changes. */
@NullMarked
package tetra.parser.format;

import org.jspecify.annotations.NullMarked;
