package tetra.server.live;

import java.time.Duration;
import tetra.evaluator.limit.Limits;

/**
 * How unasked evaluation behaves.
 *
 * @param budget for each example
 */
public record InlineSettings(boolean enabled, Limits budget, boolean liveValues) {
  public static final InlineSettings DEFAULT =
      new InlineSettings(true, new Limits(Duration.ofSeconds(1), 256L << 20), true);
}
