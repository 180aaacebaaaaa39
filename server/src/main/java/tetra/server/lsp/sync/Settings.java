package tetra.server.lsp.sync;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import tetra.evaluator.limit.Limits;
import tetra.server.live.InlineSettings;
import tetra.server.lsp.rpc.Json;

/** The user's settings. One that is missing or wrong is as at start-up, or else has its default. */
public final class Settings {
  private static final long MAX_AMOUNT = Integer.MAX_VALUE;

  private Json options = new Json(null);
  private Json changed = new Json(null);
  private boolean awaited;

  public void start(Json initializationOptions) {
    options = initializationOptions;
  }

  /** Until the next change nothing is evaluated unasked, since the user may have forbidden it. */
  void awaitChange() {
    awaited = true;
  }

  void change(Json settings) {
    awaited = false;
    if (settings.isPresent()) {
      changed = settings;
    }
  }

  public boolean wantsProgramNotifications() {
    return options.at("programNotifications").isTrue();
  }

  public InlineSettings inline() {
    boolean trusted = options.at("trusted").flag().orElse(true);
    Limits standard = InlineSettings.DEFAULT.budget();
    Limits budget =
        new Limits(
            amount("inlineEvaluation.timeoutMs").map(Duration::ofMillis).orElse(standard.time()),
            amount("inlineEvaluation.memoryMb").map(mb -> mb << 20).orElse(standard.memoryBytes()));
    return new InlineSettings(
        trusted && !awaited && isOn("inlineEvaluation.enabled"),
        budget,
        isOn("liveValues.enabled"));
  }

  private boolean isOn(String path) {
    return changed.at(path).flag().or(() -> options.at(path).flag()).orElse(true);
  }

  private Optional<Long> amount(String path) {
    return Stream.of(changed, options)
        .flatMap(settings -> settings.at(path).number().stream())
        .filter(amount -> amount > 0)
        .map(amount -> Math.min(amount, MAX_AMOUNT))
        .findFirst();
  }
}
