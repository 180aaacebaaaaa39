/** Starts the process: its arguments, its locale, its class archive and the choice of a command. */
@NullMarked
package tetra.server.cli;

import org.jspecify.annotations.NullMarked;
