/** How the rest of Tetra asks any language to run something, and what comes back. */
@NullMarked
package tetra.evaluator;

import org.jspecify.annotations.NullMarked;
