/** What Tetra says to its users, kept apart from the wording, which lives in catalogues. */
@NullMarked
package tetra.parser.message;

import org.jspecify.annotations.NullMarked;
