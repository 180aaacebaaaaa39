/** Warns of valid U code that is probably wrong. */
@NullMarked
package tetra.parser.u.lint;

import org.jspecify.annotations.NullMarked;
