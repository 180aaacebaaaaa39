/** The command line. Only this package touches the process's own streams and exit status. */
@NullMarked
package tetra.server.cli;

import org.jspecify.annotations.NullMarked;
