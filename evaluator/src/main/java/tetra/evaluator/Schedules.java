package tetra.evaluator;

import tetra.parser.model.Capability;
import tetra.parser.model.Program;
import tetra.parser.model.Schedule;

/**
 * A {@link Language} that can run its operations as their data become ready. Unless it is told
 * otherwise, it follows the schedule that a comment in the program asks for.
 */
public interface Schedules extends Capability {
  /** The same language, running every program under this schedule. */
  Language under(Schedule schedule);

  /** The schedule under which this language would run one of its programs. */
  Schedule scheduleOf(Program program);
}
