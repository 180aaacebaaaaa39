/** The parts of a file's model that are the same in every language. */
@NullMarked
package tetra.parser.analysis;

import org.jspecify.annotations.NullMarked;
