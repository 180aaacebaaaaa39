package tetra.server.program;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Language;
import tetra.evaluator.Schedules;
import tetra.parser.model.Schedule;

/** Follows a schedule that the user names, which wins over any comment. Null stands for none. */
public final class ScheduleChoice {
  private ScheduleChoice() {}

  public static @Nullable Schedule named(@Nullable String name) throws UsageException {
    return name == null
        ? null
        : Schedule.parse(name).orElseThrow(() -> new UsageException(Schedule.unknown(name)));
  }

  /** Every language can run in text order. */
  public static Language apply(Language language, @Nullable Schedule schedule)
      throws UsageException {
    Optional<Schedules> schedules = language.capability(Schedules.class);
    if (schedule == null || (schedule.isText() && schedules.isEmpty())) {
      return language;
    }
    String title = language.frontend().title();
    return schedules
        .orElseThrow(() -> new UsageException("schedule.unsupported", title, schedule.name()))
        .under(schedule);
  }
}
