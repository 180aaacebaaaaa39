/**
 * Smile's names and scopes. The checker fills them, since the meaning of a name depends on types.
 */
@NullMarked
package tetra.parser.smile.resolve;

import org.jspecify.annotations.NullMarked;
