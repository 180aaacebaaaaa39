/** Pifagor's refactorings. */
@NullMarked
package tetra.parser.pifagor.ide.refactor;

import org.jspecify.annotations.NullMarked;
