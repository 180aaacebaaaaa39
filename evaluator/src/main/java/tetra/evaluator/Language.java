package tetra.evaluator;

import tetra.evaluator.probe.Probe;
import tetra.parser.model.Capable;
import tetra.parser.model.Frontend;
import tetra.parser.model.Program;

/** All that a language gives to the command line and the editor. */
public interface Language extends Capable {
  Frontend frontend();

  /** Runs nothing yet and costs little. The program comes from this language's frontend. */
  Session load(Program program);

  /** The same, but its evaluations report to a probe. Other sessions pay nothing for this. */
  WatchedSession watch(Program program, Probe probe);
}
