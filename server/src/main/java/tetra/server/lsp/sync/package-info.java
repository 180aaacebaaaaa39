/** Follows the client's documents and settings, and keeps its diagnostics and values up to date. */
@NullMarked
package tetra.server.lsp.sync;

import org.jspecify.annotations.NullMarked;
