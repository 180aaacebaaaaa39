/** Says which language a file is in, and which project it belongs to. */
@NullMarked
package tetra.server.project;

import org.jspecify.annotations.NullMarked;
