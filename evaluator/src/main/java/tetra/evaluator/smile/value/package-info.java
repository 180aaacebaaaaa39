/**
 * Smile's values. Besides these classes there are Java's boxes, the parser's literals and symbols,
 * and the arrays of {@link tetra.evaluator.smile.value.Rows}. A value that fits a type needs no
 * change to count as one of that type, unless it is a symbol that becomes a function.
 */
@NullMarked
package tetra.evaluator.smile.value;

import org.jspecify.annotations.NullMarked;
