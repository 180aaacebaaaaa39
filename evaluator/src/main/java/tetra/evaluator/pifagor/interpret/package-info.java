/** The running form of a Pifagor program, the rules of application, and the interpreter. */
@NullMarked
package tetra.evaluator.pifagor.interpret;

import org.jspecify.annotations.NullMarked;
