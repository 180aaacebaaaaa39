/**
 * What an editor has open and what lies on disk, parsed and linked on demand and cached until it
 * changes.
 */
@NullMarked
package tetra.server.workspace;

import org.jspecify.annotations.NullMarked;
