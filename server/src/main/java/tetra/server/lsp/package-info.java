/** The language server: its start, what it offers, and its end. */
@NullMarked
package tetra.server.lsp;

import org.jspecify.annotations.NullMarked;
