/** Answers the editor's questions about Pifagor code. */
@NullMarked
package tetra.parser.pifagor.ide;

import org.jspecify.annotations.NullMarked;
