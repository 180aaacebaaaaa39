/** Records the calls of an evaluation and the values in them, for the editor and for traces. */
@NullMarked
package tetra.server.calls;

import org.jspecify.annotations.NullMarked;
