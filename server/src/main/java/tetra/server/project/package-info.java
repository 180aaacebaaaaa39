/** From files on disk to sources: their language, their encoding and their project. */
@NullMarked
package tetra.server.project;

import org.jspecify.annotations.NullMarked;
