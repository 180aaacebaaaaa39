package tetra.evaluator;

import java.util.List;
import tetra.evaluator.probe.Probe;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** A session whose evaluations report to a {@link Probe}. */
public interface WatchedSession extends Session {
  /**
   * Every place in one of the program's sources that {@link Probe#step} can report, in any order. A
   * breakpoint can stand on a line where one starts. Asked before or during a run, from any thread.
   */
  List<Span> steps(Source source);
}
