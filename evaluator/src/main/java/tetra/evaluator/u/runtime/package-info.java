/** Lowers U's syntax tree to nodes, and runs them. */
@NullMarked
package tetra.evaluator.u.runtime;

import org.jspecify.annotations.NullMarked;
