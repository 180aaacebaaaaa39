/** Reads and writes the bytes of users' files, in whatever encoding they have. */
@NullMarked
package tetra.server.source;

import org.jspecify.annotations.NullMarked;
