package tetra.parser.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.DiagnosticTag;
import tetra.parser.message.Message;
import tetra.parser.text.Lines;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/**
 * Explains the problems that come from writing as in another language. Only the text around a
 * problem is searched, so a habit never makes correct code wrong, and costs it no time.
 *
 * <p>A habit is a regular expression. Its group {@code it} is what gets marked, and its message
 * replaces the problems that touch the whole match, under the code of the first error. Only {@code
 * \R} may take a match across a line end.
 */
public final class Habits {
  private static final int MAX_EXPLAINED = 30;
  private static final int LOOK_BACK = 300;
  private static final int LOOK_AHEAD = 1000;

  /**
   * One habit.
   *
   * @param topic the key below {@code syntax.habit}; null to look the marked word up
   * @param meant the text for the marked part, in which {@code ${name}} stands for a group
   */
  private record Habit(Pattern pattern, @Nullable String topic, @Nullable String meant) {}

  private static final Pattern GROUP = Pattern.compile("\\$\\{(\\w+)}");

  private final ForeignWords words;
  private final List<Habit> habits = new ArrayList<>();

  public Habits(ForeignWords words) {
    this.words = words;
  }

  /** Adds a habit whose marked part is in the table of foreign words. */
  public Habits word(String pattern) {
    return add(pattern, null, null);
  }

  /** Adds a habit with a quick fix. */
  public Habits rewritten(String topic, String pattern, String meant) {
    return add(pattern, topic, meant);
  }

  /** Adds a habit whose message alone says what to do. */
  public Habits described(String topic, String pattern) {
    return add(pattern, topic, null);
  }

  private Habits add(String pattern, @Nullable String topic, @Nullable String meant) {
    habits.add(new Habit(Pattern.compile(pattern, Pattern.MULTILINE), topic, meant));
    return this;
  }

  /** The problems in their order, with one error in place of those that each habit caused. */
  public List<Diagnostic> explain(List<Diagnostic> problems) {
    return explain(problems, "");
  }

  /**
   * Also explains the warnings with one key. If a habit causes nothing worse, one of them stays.
   */
  public List<Diagnostic> explain(List<Diagnostic> problems, String warningKey) {
    Predicate<Diagnostic> open =
        problem ->
            (problem.isError()
                    && problem.kind() != Diagnostic.Kind.TYPE
                    && !problem.has(DiagnosticTag.OTHER_DIALECT))
                || problem.message().key().equals(warningKey);
    List<Diagnostic> all = new ArrayList<>(problems);
    int budget = MAX_EXPLAINED;
    for (int i = 0; i < all.size() && budget > 0; i++) {
      if (open.test(all.get(i))) {
        budget--;
        explainAt(all, i, open);
      }
    }
    return List.copyOf(all);
  }

  private void explainAt(List<Diagnostic> all, int index, Predicate<Diagnostic> open) {
    Diagnostic first = all.get(index);
    Source source = first.location().source();
    Span span = first.location().span();
    Span near =
        new Span(
            Math.max(0, span.start() - LOOK_BACK),
            Math.min(source.text().length(), span.start() + LOOK_AHEAD));
    Lines lines = source.lines();
    Span ownLines =
        new Span(
            Math.max(near.start(), lines.span(lines.lineOf(span.start())).start()),
            Math.min(near.end(), Math.max(span.end(), lines.span(lines.lineOf(span.end())).end())));
    for (Habit habit : habits) {
      Span searched = habit.pattern.pattern().contains("\\R") ? near : ownLines;
      Matcher match =
          habit
              .pattern
              .matcher(source.text())
              .useTransparentBounds(true)
              .useAnchoringBounds(false)
              .region(searched.start(), searched.end());
      while (match.find()) {
        Location reach = source.at(new Span(match.start(), match.end()));
        if (touches(first, reach)) {
          Predicate<Diagnostic> caused = problem -> open.test(problem) && touches(problem, reach);
          List<Diagnostic> rest = all.subList(index, all.size());
          Diagnostic worst =
              rest.stream().filter(caused).filter(Diagnostic::isError).findFirst().orElse(first);
          rest.removeIf(caused);
          rest.add(0, explanation(habit, match, worst));
          return;
        }
      }
    }
  }

  private static boolean touches(Diagnostic problem, Location reach) {
    Span span = problem.location().span();
    return problem.location().source().equals(reach.source())
        && span.start() < reach.span().end()
        && reach.span().start() < span.end();
  }

  private Diagnostic explanation(Habit habit, Matcher match, Diagnostic replaced) {
    Location place = replaced.location().source().at(new Span(match.start("it"), match.end("it")));
    String meant;
    Message message;
    if (habit.topic == null) {
      ForeignWords.Advice advice = words.about(place.text()).orElseThrow();
      meant = advice.replacement();
      message = Message.of("syntax.habit.word", place.text(), advice.text());
    } else {
      meant =
          habit.meant == null
              ? null
              : GROUP
                  .matcher(habit.meant)
                  .replaceAll(group -> Matcher.quoteReplacement(match.group(group.group(1))));
      message =
          Message.of("syntax.habit." + habit.topic, Objects.requireNonNullElse(meant, "").strip());
    }
    Diagnostic explanation =
        new Diagnostic(
            replaced.kind(),
            replaced.severity(),
            place,
            replaced.message().rewordedAs(message),
            List.of(),
            List.of());
    if (meant == null) {
      return explanation;
    }
    return meant.isEmpty()
        ? QuickFixes.remove(explanation, place)
        : QuickFixes.replace(explanation, place, meant);
  }
}
