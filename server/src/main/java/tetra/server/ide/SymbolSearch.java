package tetra.server.ide;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.parser.model.Definition;
import tetra.server.workspace.Analysis;

/** Finds definitions by name in many files. */
public final class SymbolSearch {
  private static final int MOST = 500;

  /** A definition, and the name of the one that it is in. */
  public record Match(Definition definition, @Nullable String container) {}

  /** The best comes first. */
  private enum Fit {
    WHOLE,
    START,
    INSIDE,
    SCATTERED,
    NONE
  }

  private final String query;
  private final Map<Fit, List<Match>> matches = new EnumMap<>(Fit.class);

  private SymbolSearch(String query) {
    this.query = query.strip().toLowerCase(Locale.ROOT);
  }

  /** A name matches if it has the query's characters in that order, in any case. */
  public static List<Match> in(List<Analysis> files, String query) {
    SymbolSearch search = new SymbolSearch(query);
    files.forEach(file -> search.add(file.model().outline(), null));
    return search.matches.values().stream().flatMap(List::stream).limit(MOST).toList();
  }

  private void add(List<Definition> definitions, @Nullable String container) {
    for (Definition definition : definitions) {
      Fit fit = fit(definition.name().toLowerCase(Locale.ROOT));
      if (fit != Fit.NONE) {
        matches
            .computeIfAbsent(fit, key -> new ArrayList<>())
            .add(new Match(definition, container));
      }
      add(definition.children(), definition.name());
    }
  }

  private Fit fit(String name) {
    if (name.startsWith(query)) {
      return name.equals(query) ? Fit.WHOLE : Fit.START;
    }
    int matched = 0;
    for (int i = 0; i < name.length() && matched < query.length(); i++) {
      matched += name.charAt(i) == query.charAt(matched) ? 1 : 0;
    }
    if (matched < query.length()) {
      return Fit.NONE;
    }
    return name.contains(query) ? Fit.INSIDE : Fit.SCATTERED;
  }
}
