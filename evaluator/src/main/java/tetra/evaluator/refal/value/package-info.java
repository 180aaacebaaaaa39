/**
 * Refal's expressions. A value is an {@code Object}: one term, or a {@code Sequence} of any other
 * number. A term is a {@code Char}, an interned {@code String} for a word, an unsigned {@code
 * Integer} for a macrodigit, or {@code Brackets}.
 */
@NullMarked
package tetra.evaluator.refal.value;

import org.jspecify.annotations.NullMarked;
