/** Warns of valid Pifagor code that is probably wrong. */
@NullMarked
package tetra.parser.pifagor.lint;

import org.jspecify.annotations.NullMarked;
