/** The executable form of a Pifagor program, the rules of application, and the interpreter. */
@NullMarked
package tetra.evaluator.pifagor.runtime;

import org.jspecify.annotations.NullMarked;
