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
  /** After this many times the first threshold, interpreting has cost as much as both compilers. */
  private static final long BREAK_EVEN_FACTOR = 100;

  /** The threshold doubles each time this many pieces have been compiled. */
  private static final int PIECES_TO_DOUBLE = 2;

  /** Compiling all of a program this small costs little, so its threshold stays as it is. */
  private static final int PIECES_OF_SMALL_PROGRAM = 100;

  /** So many more pieces add the first threshold once more. */
  private static final int PIECES_A_STEP = 100;

  /** About what the JIT needs for a piece and the run-time code that it calls. */
  private static final long JIT_NANOS_A_PIECE = 45_000_000;

  private final int smallProgram;
  private final long runsAPiece;
  private final long firstRuns;
  private final long maxRuns;
  private long runs;
  private int pieces;
  private int compiled;
  private volatile long jitBusyUntil = System.nanoTime() + JIT_NANOS_A_PIECE;

  /**
   * A slower interpreter should start lower, and its threshold then rises less. With 0 everything
   * is compiled when it first runs.
   */
  public Threshold(long firstRuns) {
    this(firstRuns, firstRuns);
  }

  /** A small program may start lower still, if its pieces are cheap to compile. */
  public Threshold(long firstRuns, long runsInSmallProgram) {
    this(
        firstRuns,
        runsInSmallProgram,
        BREAK_EVEN_FACTOR,
        PIECES_OF_SMALL_PROGRAM,
        firstRuns / PIECES_A_STEP);
  }

  private Threshold(
      long firstRuns,
      long runsInSmallProgram,
      long breakEvenFactor,
      int smallProgram,
      long runsAPiece) {
    this.firstRuns = firstRuns;
    this.smallProgram = smallProgram;
    this.runsAPiece = runsAPiece;
    maxRuns = firstRuns < Integer.MAX_VALUE ? firstRuns * breakEvenFactor : firstRuns;
    runs = runsInSmallProgram;
  }

  /** Where compiled code is only two or three times as fast, the threshold rises steeply. */
  public static Threshold ofFastInterpreter(long firstRuns) {
    return new Threshold(
        firstRuns, firstRuns, 3 * BREAK_EVEN_FACTOR, PIECES_OF_SMALL_PROGRAM / 2, 2 * firstRuns);
  }

  public long runs() {
    return runs;
  }

  /** Compiled code may have all that it calls compiled too, so a large program waits longer. */
  void pieceAdded() {
    if (++pieces > smallProgram) {
      runs = Math.max(runs, firstRuns);
      raiseBy(runsAPiece);
    }
  }

  /** A guess, by {@link System#nanoTime()}, at when the JIT will have optimised the program. */
  public long jitBusyUntil() {
    return jitBusyUntil;
  }

  void pieceCompiled() {
    long now = System.nanoTime();
    jitBusyUntil = now + Math.max(0, jitBusyUntil - now) + JIT_NANOS_A_PIECE;
    if (pieces > smallProgram && ++compiled % PIECES_TO_DOUBLE == 0) {
      raiseBy(runs);
    }
  }

  private void raiseBy(long more) {
    long now = runs;
    runs = now + Math.min(more, maxRuns - now);
  }
}
