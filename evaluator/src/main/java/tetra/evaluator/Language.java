package tetra.evaluator;

import tetra.parser.model.Frontend;
import tetra.parser.model.Program;

/** All that a language gives to the command line and the editor. */
public interface Language {
  Frontend frontend();

  /** Runs nothing yet and costs little. The program comes from this language's frontend. */
  Session load(Program program);
}
