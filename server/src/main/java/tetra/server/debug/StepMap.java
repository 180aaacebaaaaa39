package tetra.server.debug;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** The places in one source at which a program can pause. */
public final class StepMap {
  /** An outer step comes before those inside it. */
  private static final Comparator<Span> TEXT_ORDER =
      Comparator.comparingInt(Span::start).thenComparingInt(step -> -step.end());

  private final Source source;
  private final List<Span> steps;

  StepMap(Source source, List<Span> steps) {
    this.source = source;
    this.steps = steps.stream().sorted(TEXT_ORDER).toList();
  }

  Source source() {
    return source;
  }

  /** Where steps start, between these lines, which count from 1. */
  List<Location> startsOn(int firstLine, int lastLine) {
    return steps.stream()
        .filter(step -> lineOf(step.start()) >= firstLine && lineOf(step.start()) <= lastLine)
        .map(step -> source.at(Span.at(step.start())))
        .distinct()
        .toList();
  }

  /**
   * The step that a breakpoint means: the next one, unless the place is in the last part of a step,
   * which then counts.
   */
  Optional<Location> stepFor(int line, int column) {
    if (line < 1 || line > source.lines().count()) {
      return Optional.empty();
    }
    int offset = source.lines().offsetOf(line - 1, column - 1);
    Span around = null;
    Span next = null;
    for (Span step : steps) {
      if (step.start() >= offset) {
        next = step;
        break;
      }
      around = step.end() > offset ? step : around;
    }
    boolean takesNext =
        next != null && (around == null || around.encloses(next) || lineOf(next.start()) == line);
    return Optional.ofNullable(takesNext ? next : around).map(source::at);
  }

  boolean has(Span step) {
    return Collections.binarySearch(steps, step, TEXT_ORDER) >= 0;
  }

  boolean isFirstOnItsLine(Location step) {
    return startsOn(step.line(), step.line()).get(0).span().start() == step.span().start();
  }

  /** Whether another step starts inside this one, on the same line. */
  boolean goesOnAlongItsLine(Location step) {
    Span span = step.span();
    return startsOn(step.line(), step.line()).stream()
        .map(other -> other.span().start())
        .anyMatch(start -> start > span.start() && start < span.end());
  }

  private int lineOf(int offset) {
    return source.lines().lineOf(offset) + 1;
  }
}
