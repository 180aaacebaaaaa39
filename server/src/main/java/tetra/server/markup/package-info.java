/** Writes text for an editor to render, in which a user's text stays text. */
@NullMarked
package tetra.server.markup;

import org.jspecify.annotations.NullMarked;
