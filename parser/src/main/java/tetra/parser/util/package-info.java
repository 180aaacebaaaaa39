/** Small algorithms that know no language: cycles, lazy values, text order and similar names. */
@NullMarked
package tetra.parser.util;

import org.jspecify.annotations.NullMarked;
