/** The editor's and the prompt's questions that all languages answer in the same way. */
@NullMarked
package tetra.parser.ide;

import org.jspecify.annotations.NullMarked;
