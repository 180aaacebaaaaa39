package tetra.server.trace;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways to write a trace. */
public enum TraceFormat {
  TEXT,
  JSON,
  HTML;

  public static Optional<TraceFormat> named(String name) {
    return Stream.of(values())
        .filter(format -> format.name().toLowerCase(Locale.ROOT).equals(name))
        .findFirst();
  }
}
