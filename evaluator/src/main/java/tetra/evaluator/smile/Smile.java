package tetra.evaluator.smile;

import tetra.evaluator.Language;
import tetra.evaluator.Session;
import tetra.evaluator.WatchedSession;
import tetra.evaluator.probe.Probe;
import tetra.parser.model.Frontend;
import tetra.parser.model.Program;
import tetra.parser.smile.SmileFrontend;
import tetra.parser.smile.SmileProgram;

/** The Smile language. */
public final class Smile implements Language {
  /**
   * The threshold is low, because a hot interpreter would keep the JIT busy for half a second
   * before it reached the program's own code.
   */
  private static final int RUNS_BEFORE_COMPILING = 50;

  private final Frontend frontend = new SmileFrontend();
  private final long runsBeforeCompiling;

  public Smile() {
    this(RUNS_BEFORE_COMPILING);
  }

  Smile(long runsBeforeCompiling) {
    this.runsBeforeCompiling = runsBeforeCompiling;
  }

  @Override
  public Frontend frontend() {
    return frontend;
  }

  @Override
  public Session load(Program program) {
    return new SmileSession((SmileProgram) program, runsBeforeCompiling, null);
  }

  @Override
  public WatchedSession watch(Program program, Probe probe) {
    return new SmileSession((SmileProgram) program, runsBeforeCompiling, probe);
  }
}
