/** Exchanges messages with the client, and converts between Tetra's types and the protocol's. */
@NullMarked
package tetra.server.lsp.rpc;

import org.jspecify.annotations.NullMarked;
