/** Answers the editor's questions about U code. */
@NullMarked
package tetra.parser.u.ide;

import org.jspecify.annotations.NullMarked;
