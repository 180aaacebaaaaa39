/** Evaluates examples and constants as the user types, with no effects. */
@NullMarked
package tetra.server.live;

import org.jspecify.annotations.NullMarked;
