/** Decides which files form a program, with or without the unsaved text of an editor. */
@NullMarked
package tetra.server.program;

import org.jspecify.annotations.NullMarked;
