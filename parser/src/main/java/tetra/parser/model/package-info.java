/** The interfaces through which the rest of Tetra sees every language. */
@NullMarked
package tetra.parser.model;

import org.jspecify.annotations.NullMarked;
