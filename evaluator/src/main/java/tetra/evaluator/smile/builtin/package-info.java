/** Smile's predefined functions, and its operations on numbers, containers and storages. */
@NullMarked
package tetra.evaluator.smile.builtin;

import org.jspecify.annotations.NullMarked;
