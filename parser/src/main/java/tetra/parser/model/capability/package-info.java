/** The features that only some languages have, and the data that they give. */
@NullMarked
package tetra.parser.model.capability;

import org.jspecify.annotations.NullMarked;
