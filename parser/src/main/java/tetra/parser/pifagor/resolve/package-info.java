/** Finds what each name of Pifagor means, in one text and across files. */
@NullMarked
package tetra.parser.pifagor.resolve;

import org.jspecify.annotations.NullMarked;
