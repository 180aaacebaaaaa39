/** Makes what the release zips hold beside the jar. None of these classes is shipped. */
@NullMarked
package tetra.release;

import org.jspecify.annotations.NullMarked;
