package tetra.evaluator.schedule;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import tetra.parser.model.Schedule;

/** The applications that have their operands, and the ticks at which those that run will finish. */
final class Processors {
  private static final int LONGEST_DURATION = 8;

  private final int count;
  private final @Nullable SplittableRandom durations;

  /** Taken in turn, so that endless work starves nothing. */
  private final TaskLine queued = new TaskLine();

  private final TaskLine[] finishing = new TaskLine[2 * LONGEST_DURATION];
  private int running;

  Processors(Schedule schedule) {
    count = schedule.processors();
    durations =
        schedule.kind() == Schedule.Kind.RANDOM ? new SplittableRandom(schedule.seed()) : null;
    Arrays.setAll(finishing, unused -> new TaskLine());
  }

  int running() {
    return running;
  }

  void enqueue(TimedWork application) {
    queued.add(application);
  }

  /** Starts one more application, if one is queued and a processor is free. */
  @Nullable TimedWork start(long now) {
    TimedWork application = running < count ? (TimedWork) queued.poll() : null;
    if (application != null) {
      run(application, now);
    }
    return application;
  }

  /** Starts an application for which a processor is known to be free. */
  void run(TimedWork application, long now) {
    running++;
    at(now + 1 + (durations == null ? 0 : durations.nextInt(LONGEST_DURATION))).add(application);
  }

  /** Takes one of the applications whose time is over. */
  @Nullable TimedWork finished(long now) {
    TimedWork application = (TimedWork) at(now).poll();
    if (application != null) {
      running--;
    }
    return application;
  }

  private TaskLine at(long tick) {
    return finishing[(int) (tick & (finishing.length - 1))];
  }
}
