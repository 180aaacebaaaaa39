/** What an evaluation gives, in any language: a value, or the reason why it stopped. */
@NullMarked
package tetra.evaluator.result;

import org.jspecify.annotations.NullMarked;
