/** The process in which the language server runs or traces a program with its effects. */
@NullMarked
package tetra.server.lsp.child;

import org.jspecify.annotations.NullMarked;
