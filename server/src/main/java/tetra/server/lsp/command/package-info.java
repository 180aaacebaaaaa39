/** The commands of {@code workspace/executeCommand}. */
@NullMarked
package tetra.server.lsp.command;

import org.jspecify.annotations.NullMarked;
