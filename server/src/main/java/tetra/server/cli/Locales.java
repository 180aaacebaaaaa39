package tetra.server.cli;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.message.Catalogue;
import tetra.server.cli.command.Option;
import tetra.server.program.UsageException;

/** Finds out which language the user reads. */
final class Locales {
  private Locales() {}

  /** Java ignores a locale that is named but not installed, so the variables are asked first. */
  static String ofSystem() {
    for (String variable : List.of("LC_ALL", "LC_MESSAGES", "LANG")) {
      String value = System.getenv(variable);
      if (value != null && !value.isEmpty()) {
        return value;
      }
    }
    return System.getProperty("user.language", "");
  }

  /**
   * Obeys {@code --locale}, wherever it stands before {@code --}, and returns the other words. This
   * comes before parsing, whose own complaints need the locale.
   */
  static List<String> obeyOption(List<String> words, Catalogue catalogue) throws UsageException {
    String flag = Option.LOCALE.flag();
    List<String> others = new ArrayList<>(words);
    int at = 0;
    while (at < others.size() && !others.get(at).equals("--")) {
      if (others.get(at).startsWith(flag + "=")) {
        demand(others.remove(at).substring(flag.length() + 1), catalogue);
      } else if (others.get(at).equals(flag)) {
        others.remove(at);
        if (at == others.size()) {
          throw new UsageException("cli.usage.no-value", flag);
        }
        demand(others.remove(at), catalogue);
      } else {
        at++;
      }
    }
    return others;
  }

  private static void demand(String tag, Catalogue catalogue) throws UsageException {
    if (!catalogue.demand(tag)) {
      throw new UsageException("cli.usage.locale", tag, String.join(", ", Catalogue.LOCALES));
    }
  }
}
