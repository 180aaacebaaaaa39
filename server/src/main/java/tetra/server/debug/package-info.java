/** The debugger, for any language and free of any protocol. */
@NullMarked
package tetra.server.debug;

import org.jspecify.annotations.NullMarked;
