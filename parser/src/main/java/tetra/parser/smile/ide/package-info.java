/** Answers the editor's questions about Smile code. */
@NullMarked
package tetra.parser.smile.ide;

import org.jspecify.annotations.NullMarked;
