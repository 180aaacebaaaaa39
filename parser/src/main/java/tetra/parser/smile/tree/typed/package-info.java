/** The typed tree, which the checker builds and the evaluator runs. */
@NullMarked
package tetra.parser.smile.tree.typed;

import org.jspecify.annotations.NullMarked;
