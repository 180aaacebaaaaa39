package tetra.server.cli.command;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An option of any command. The catalogue describes it under its name. */
public enum Option {
  HELP(null),
  VERSION(null),
  LOCALE("LOCALE"),
  CALL("NAME"),
  FUNCTION("NAME"),
  ARG("EXPR"),
  PROFILE(null),
  PROCESSORS("COUNTS"),
  SCHEDULE("NAME"),
  THREADS("N"),
  TIMEOUT("SECONDS"),
  ENCODING("NAME"),
  DATA_ENCODING("NAME"),
  BYTES(null),
  LANG("LANGUAGE"),
  LOAD("FILE"),
  TEXTS("FILE"),
  JSONL(null),
  FORMAT("FORMAT"),
  MAX_CALLS("N"),
  CHECK(null),
  STDIO(null);

  private final @Nullable String valueLabel;

  Option(@Nullable String valueLabel) {
    this.valueLabel = valueLabel;
  }

  /** What help calls its value; null for a switch. */
  @Nullable String valueLabel() {
    return valueLabel;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String flag() {
    return "--" + word();
  }
}
