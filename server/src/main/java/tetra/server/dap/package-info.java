/** The Debug Adapter Protocol. */
@NullMarked
package tetra.server.dap;

import org.jspecify.annotations.NullMarked;
