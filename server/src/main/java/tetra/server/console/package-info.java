/** The streams of a process, and messages as a terminal shows them. */
@NullMarked
package tetra.server.console;

import org.jspecify.annotations.NullMarked;
