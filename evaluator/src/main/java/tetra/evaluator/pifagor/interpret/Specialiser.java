package tetra.evaluator.pifagor.interpret;

import org.jspecify.annotations.Nullable;

/** Compiles code for a single closure, with the values that it captured as constants. */
public interface Specialiser {
  /** Code that answers {@link CompiledCode#call}, or null if there is enough of such code. */
  @Nullable CompiledCode specialise(Closure closure);
}
