/** The Language Server Protocol: reads requests, asks the features, and writes their answers. */
@NullMarked
package tetra.server.lsp;

import org.jspecify.annotations.NullMarked;
