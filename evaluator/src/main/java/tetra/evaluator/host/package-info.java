/** All that an evaluation can reach outside itself, and the supervisor that runs it there. */
@NullMarked
package tetra.evaluator.host;

import org.jspecify.annotations.NullMarked;
