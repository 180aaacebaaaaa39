/**
 * Pifagor's data. Integers, floats and Booleans are Java's boxes; signs, predefined functions and
 * predefined types are the table's own entries.
 */
@NullMarked
package tetra.evaluator.pifagor.value;

import org.jspecify.annotations.NullMarked;
