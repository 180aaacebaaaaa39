package tetra.evaluator;

import java.util.Optional;
import tetra.evaluator.debug.TracedSession;
import tetra.evaluator.debug.Tracer;
import tetra.evaluator.meter.Meter;
import tetra.parser.model.Capable;
import tetra.parser.model.Frontend;
import tetra.parser.model.Program;

/** All that a language gives to the command line and the editor. */
public interface Language extends Capable {
  Frontend frontend();

  /** Runs nothing yet and costs little. The program comes from this language's frontend. */
  Session load(Program program);

  /** Loads the program for a debugger. */
  TracedSession trace(Program program, Tracer tracer);

  /** Loads a dataflow program to run on the meter's clock. Other runs pay nothing for this. */
  default Optional<Session> meter(Program program, Meter meter) {
    return Optional.empty();
  }

  default boolean hasPictures() {
    return has(Pictures.class);
  }
}
