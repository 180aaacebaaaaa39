package tetra.evaluator.u;

import tetra.evaluator.Language;
import tetra.evaluator.Pictures;
import tetra.evaluator.Session;
import tetra.evaluator.WatchedSession;
import tetra.evaluator.probe.Probe;
import tetra.parser.model.Frontend;
import tetra.parser.model.Program;
import tetra.parser.u.UFrontend;
import tetra.parser.u.UProgram;

/** The U language. */
public final class U implements Language, Pictures {
  private final Frontend frontend = new UFrontend();

  @Override
  public Frontend frontend() {
    return frontend;
  }

  @Override
  public Session load(Program program) {
    return new USession((UProgram) program, null);
  }

  @Override
  public WatchedSession watch(Program program, Probe probe) {
    return new USession((UProgram) program, probe);
  }
}
