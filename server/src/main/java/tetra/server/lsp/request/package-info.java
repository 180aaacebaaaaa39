/** Answers the standard requests by asking the editor's features. */
@NullMarked
package tetra.server.lsp.request;

import org.jspecify.annotations.NullMarked;
