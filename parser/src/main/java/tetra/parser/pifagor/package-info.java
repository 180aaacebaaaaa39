/** Reads Pifagor, the dataflow language of A. I. Legalov and colleagues. */
@NullMarked
package tetra.parser.pifagor;

import org.jspecify.annotations.NullMarked;
