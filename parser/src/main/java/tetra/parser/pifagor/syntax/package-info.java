/** Turns Pifagor text into its tree. ANTLR's types end here. */
@NullMarked
package tetra.parser.pifagor.syntax;

import org.jspecify.annotations.NullMarked;
