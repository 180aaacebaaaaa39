package tetra.server.repl;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.result.Excerpt;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.parser.model.Frontend;
import tetra.parser.text.Location;
import tetra.parser.text.Source;

/**
 * The value that the prompt showed last. It goes into an entry as source text, so it adds no name
 * to the program, and a definition that uses it keeps its meaning when the next result comes.
 *
 * @param expression what gave the value; null if that might no longer give it
 */
record LastResult(Value value, @Nullable String expression) {
  private static final int MAX_LENGTH = 200_000;
  private static final Limits LIMITS = new Limits(Duration.ofSeconds(10), 256L << 20);

  LastResult withoutExpression() {
    return new LastResult(value, null);
  }

  /**
   * Text that gives the value with no effects: its printed form, or else its expression, since a
   * function, a picture or a failure cannot be read back.
   */
  Optional<String> asSource(Frontend frontend, BiFunction<Location, Host, Outcome> evaluator) {
    Excerpt printed = value.excerpt(MAX_LENGTH);
    List<String> candidates = new ArrayList<>();
    if (!printed.cut() && value.cause() == null) {
      candidates.add(printed.text());
    }
    if (expression != null && expression.length() <= MAX_LENGTH) {
      candidates.add(expression);
    }
    return candidates.stream()
        .map(text -> text.matches("\\w+") ? text : frontend.grouped(text))
        .filter(text -> gives(text, printed, evaluator))
        .findFirst();
  }

  private static boolean gives(
      String text, Excerpt printed, BiFunction<Location, Host, Outcome> evaluator) {
    CapturedWorld world = new CapturedWorld(1);
    Value again =
        evaluator.apply(Source.withoutFile("", text).whole(), Host.of(world, LIMITS)).value();
    return again != null
        && world.printed().marked().isEmpty()
        && again.excerpt(MAX_LENGTH).equals(printed);
  }
}
