package tetra.intellij;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A part of the plugin that calls the IDE. We compile against our own declarations of its classes,
 * so a call may not link. That must cost only this part.
 */
enum Feature {
  RUN,
  DEBUG,
  SETTINGS,
  TRUST,
  LANGUAGE,
  ENCODINGS;

  private static final Set<Feature> REPORTED = ConcurrentHashMap.newKeySet();

  interface Work {
    void run() throws IOException;
  }

  /** For what the user has asked for, so each failure is reported. */
  void perform(Work work) {
    try {
      work.run();
    } catch (Exception | LinkageError failure) {
      report(failure);
    }
  }

  /** For what the IDE asks for again and again, so only the first failure is reported. */
  <T> Optional<T> attempt(Callable<@Nullable T> work) {
    try {
      return Optional.ofNullable(work.call());
    } catch (Exception | LinkageError failure) {
      if (REPORTED.add(this)) {
        report(failure);
      }
      return Optional.empty();
    }
  }

  private void report(Throwable failure) {
    String lost = Messages.text("lost." + name().toLowerCase(Locale.ROOT));
    String reason = failure instanceof IOException ? "failure" : "mismatch";
    Messages.warn(Messages.text(reason, lost, failure));
  }
}
