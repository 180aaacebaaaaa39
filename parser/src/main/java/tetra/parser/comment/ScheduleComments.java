package tetra.parser.comment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Schedule;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.text.Edit;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.SimilarNames;

/** Reads comments such as {@code // tetra-schedule ready}. The first valid one counts. */
public final class ScheduleComments {
  private static final String MARKER = "tetra-schedule";

  /** A class of its own, so that only a file with such a comment pays for compiling it. */
  private static final class Candidate {
    /** Also matches near misses, so that they get a warning. */
    static final Pattern COMMENT =
        Pattern.compile(
            "/[/*]+\\h*(?<marker>tetra[-_ ]?[a-z-]+:?)[\\h=]*(?<value>.*?)\\s*(\\*/)?",
            Pattern.CASE_INSENSITIVE);
  }

  private static final int MAX_LENGTH = 300;

  private final List<Diagnostic> warnings = new ArrayList<>();
  private @Nullable Schedule schedule;

  public ScheduleComments(Source source, List<Span> comments) {
    for (Span comment : comments) {
      String text = comment.length() <= MAX_LENGTH ? source.text(comment) : "";
      if (!text.toLowerCase(Locale.ROOT).contains("tetra")) {
        continue;
      }
      Matcher match = Candidate.COMMENT.matcher(text);
      if (match.matches()) {
        read(source.at(comment), match.group("marker"), match.group("value"));
      }
    }
  }

  /** Several files make one program, which follows the first of them that has a comment. */
  public static Schedule scheduleOf(List<ScheduleComments> files) {
    for (ScheduleComments file : files) {
      if (file.schedule != null) {
        return file.schedule;
      }
    }
    return Schedule.TEXT;
  }

  /** The comment that asks for a schedule. */
  public static String commentFor(Schedule schedule) {
    return "// " + MARKER + " " + schedule.name();
  }

  /** Adds to a problem what {@code ready} would do there, and the quick fix that chooses it. */
  public static Diagnostic offerReady(Diagnostic problem, Message advice) {
    Source source = problem.location().source();
    String comment = commentFor(Schedule.READY);
    String lineEnd = source.text().contains("\r\n") ? "\r\n" : "\n";
    Location start = source.at(Span.at(source.text().startsWith("\uFEFF") ? 1 : 0));
    Message text = Message.of("schedule.advice", problem.message(), advice);
    return new Diagnostic(
            problem.kind(),
            problem.severity(),
            problem.location(),
            problem.message().rewordedAs(text),
            problem.related(),
            problem.fixes())
        // The empty line keeps it out of the first definition's description.
        .withFix(Message.of("schedule.fix", comment), new Edit(start, comment + lineEnd + lineEnd));
  }

  /** Whether the file chooses a schedule, or tries to and has a warning about that. */
  public boolean isPresent() {
    return schedule != null || !warnings.isEmpty();
  }

  /** About the comments that are not followed. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  private void read(Location place, String marker, String value) {
    boolean exact = marker.equals(MARKER);
    Optional<Schedule> named = Schedule.parse(value);
    if (!exact && !isMistyped(marker, value)) {
      return;
    }
    if (!exact || named.isEmpty()) {
      Diagnostic warning =
          Diagnostic.warning(
              Diagnostic.Kind.LINT,
              place,
              exact && !value.isEmpty()
                  ? Message.of("schedule.comment.value", Schedule.unknown(value))
                  : Message.of("schedule.comment"));
      Optional<String> meant =
          named
              .or(() -> SimilarNames.to(value, List.of("ready", "text")).flatMap(Schedule::parse))
              .map(ScheduleComments::commentFor);
      warnings.add(meant.isEmpty() ? warning : QuickFixes.replace(warning, place, meant.get()));
    } else if (schedule == null) {
      schedule = named.get();
    } else if (!schedule.equals(named.get())) {
      Message reason = Message.of("schedule.comment.second", schedule.name());
      warnings.add(Diagnostic.warning(Diagnostic.Kind.LINT, place, reason));
    }
  }

  /** Prose that begins with "Tetra schedules" has more than one word after that. */
  private static boolean isMistyped(String marker, String value) {
    return value.indexOf(' ') < 0 && SimilarNames.to(marker, List.of(MARKER)).isPresent();
  }
}
