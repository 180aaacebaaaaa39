package tetra.evaluator.jvm;

/**
 * How often a piece of one program must run before it is compiled.
 *
 * <p>New bytecode is slow until the JVM has profiled and compiled it in turn, while the interpreter
 * is warmed once for all pieces. A program with a few hot pieces therefore gains most if they are
 * compiled at once, and one with hundreds of lukewarm pieces if they never are. So the threshold
 * starts low, and rises with the size of the program and with what is compiled, until the runs
 * before it take about as long as compiling does. Races between threads only change when that
 * happens.
 */
public final class Threshold {
  /** Interpreting this many runs takes about as long as both compilers need for one piece. */
  private static final long BREAK_EVEN_RUNS = 100_000;

  /** The threshold doubles each time this many pieces have been compiled. */
  private static final int PIECES_TO_DOUBLE = 2;

  /**
   * Compiled code may have all that it calls compiled too, so each piece of a large program adds
   * this many runs.
   */
  private static final long RUNS_A_PIECE = 50;

  private static final int PIECES_OF_SMALL_PROGRAM = 200;

  private long runs;
  private int pieces;
  private int compiled;

  /** With 0 everything is compiled when it first runs. */
  public Threshold(long firstRuns) {
    runs = firstRuns;
  }

  public long runs() {
    return runs;
  }

  void pieceAdded() {
    long now = runs;
    if (++pieces > PIECES_OF_SMALL_PROGRAM && now > 0 && now < BREAK_EVEN_RUNS) {
      runs = now + RUNS_A_PIECE;
    }
  }

  void pieceCompiled() {
    long now = runs;
    if (++compiled % PIECES_TO_DOUBLE == 0 && now < BREAK_EVEN_RUNS) {
      runs = Math.min(2 * now, BREAK_EVEN_RUNS);
    }
  }
}
