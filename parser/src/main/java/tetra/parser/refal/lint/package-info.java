/** Warns of valid Refal code that is probably wrong. */
@NullMarked
package tetra.parser.refal.lint;

import org.jspecify.annotations.NullMarked;
