package tetra.evaluator.smile;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.Language;
import tetra.evaluator.Schedules;
import tetra.evaluator.Session;
import tetra.evaluator.WatchedSession;
import tetra.evaluator.probe.Probe;
import tetra.parser.model.Frontend;
import tetra.parser.model.Program;
import tetra.parser.model.Schedule;
import tetra.parser.model.capability.DataflowProgram;
import tetra.parser.smile.SmileFrontend;
import tetra.parser.smile.SmileProgram;

/** The Smile language. */
public final class Smile implements Language, Schedules {
  /**
   * The threshold is low, because a hot interpreter would keep the JIT busy for half a second
   * before it reached the program's own code.
   */
  private static final int RUNS_BEFORE_COMPILING = 50;

  private final Frontend frontend = new SmileFrontend();
  private final long runsBeforeCompiling;

  /** Null if each program has its own. */
  private final @Nullable Schedule schedule;

  public Smile() {
    this(RUNS_BEFORE_COMPILING);
  }

  Smile(long runsBeforeCompiling) {
    this(runsBeforeCompiling, null);
  }

  private Smile(long runsBeforeCompiling, @Nullable Schedule schedule) {
    this.schedule = schedule;
    this.runsBeforeCompiling = runsBeforeCompiling;
  }

  @Override
  public Frontend frontend() {
    return frontend;
  }

  @Override
  public Language under(Schedule chosen) {
    return new Smile(runsBeforeCompiling, chosen);
  }

  @Override
  public Schedule scheduleOf(Program program) {
    return schedule != null ? schedule : ((DataflowProgram) program).schedule();
  }

  @Override
  public Session load(Program program) {
    return new SmileSession((SmileProgram) program, scheduleOf(program), runsBeforeCompiling, null);
  }

  @Override
  public WatchedSession watch(Program program, Probe probe) {
    return new SmileSession(
        (SmileProgram) program, scheduleOf(program), runsBeforeCompiling, probe);
  }
}
