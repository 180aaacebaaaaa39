package tetra.evaluator.jvm;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts the runs of a piece of a program, and has it compiled once it is hot. Races between
 * threads only change when that happens.
 *
 * @param <C> the compiled code
 */
public final class Tiering<C> {
  private final Supplier<@Nullable C> compiler;
  private final Threshold threshold;
  private long patience = 1;
  private long runs;
  private boolean declined;
  private @Nullable C code;

  /**
   * Nothing is compiled yet.
   *
   * @param threshold the one that all pieces of the program share
   * @param compiler gives null for a piece that has to stay in the interpreter
   */
  public Tiering(Threshold threshold, Supplier<@Nullable C> compiler) {
    this.threshold = threshold;
    this.compiler = compiler;
    threshold.pieceAdded();
  }

  /** Counts runs that are about to happen, and gives null while they are to be interpreted. */
  public @Nullable C codeFor(int comingRuns) {
    C known = code;
    if (known == null && !declined) {
      runs += comingRuns;
      if (runs > threshold.runs() * patience) {
        threshold.pieceCompiled();
        known = compiler.get();
        declined = known == null;
        code = known;
      }
    }
    return known;
  }

  /** Counts interpreted work that costs as much as a run. */
  public void count() {
    runs++;
  }

  /** Drops the code, and starts counting again. */
  public void reset() {
    code = null;
    declined = false;
    runs = 0;
  }

  /** Resets, and makes a piece that keeps changing wait longer each time to be compiled. */
  public void backOff() {
    patience *= code == null ? 1 : 2;
    reset();
  }
}
