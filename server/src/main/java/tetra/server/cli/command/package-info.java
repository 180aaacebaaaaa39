/** The commands, one class each, and their options. */
@NullMarked
package tetra.server.cli.command;

import org.jspecify.annotations.NullMarked;
