package tetra.evaluator.smile;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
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
import tetra.parser.smile.check.CheckedFile;

/** The Smile language. */
public final class Smile implements Language, Schedules {
  /**
   * The threshold is low, because a hot interpreter would keep the JIT busy for half a second
   * before it reached the program's own code.
   */
  private static final int RUNS_BEFORE_COMPILING = 50;

  private final Frontend frontend = new SmileFrontend();
  private final long runsBeforeCompiling;
  private final Map<CheckedFile, FileAnalyses> analyses =
      Collections.synchronizedMap(new WeakHashMap<>());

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
    return session((SmileProgram) program, null);
  }

  @Override
  public WatchedSession watch(Program program, Probe probe) {
    return session((SmileProgram) program, probe);
  }

  private SmileSession session(SmileProgram program, @Nullable Probe probe) {
    FileAnalyses shared = analyses.computeIfAbsent(program.checked(), FileAnalyses::new);
    return new SmileSession(program, shared, scheduleOf(program), runsBeforeCompiling, probe);
  }
}
