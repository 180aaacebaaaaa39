/** What the language server and the debug adapter share. */
@NullMarked
package tetra.server.protocol;

import org.jspecify.annotations.NullMarked;
