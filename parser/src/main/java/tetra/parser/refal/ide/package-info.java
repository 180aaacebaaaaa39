/** Answers the editor's questions about Refal code. */
@NullMarked
package tetra.parser.refal.ide;

import org.jspecify.annotations.NullMarked;
