/** Printed forms and output that several languages share. */
@NullMarked
package tetra.evaluator.text;

import org.jspecify.annotations.NullMarked;
