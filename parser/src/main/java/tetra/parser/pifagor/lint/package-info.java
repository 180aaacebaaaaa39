/** Finds mistakes that are no errors, from what is certain about values before a run. */
@NullMarked
package tetra.parser.pifagor.lint;

import org.jspecify.annotations.NullMarked;
