/** An immutable sequence that shares its parts, for the long lists of Pifagor, Smile and U. */
@NullMarked
package tetra.evaluator.rope;

import org.jspecify.annotations.NullMarked;
