/** How the rest of Tetra asks any language to run something. */
@NullMarked
package tetra.evaluator;

import org.jspecify.annotations.NullMarked;
