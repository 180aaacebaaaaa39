/** Smile's front end, and a checked file as the editor sees it. */
@NullMarked
package tetra.parser.smile;

import org.jspecify.annotations.NullMarked;
