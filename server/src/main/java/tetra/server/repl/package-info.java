/** The interactive prompt: what an entry is, what has been defined, and the line editor. */
@NullMarked
package tetra.server.repl;

import org.jspecify.annotations.NullMarked;
