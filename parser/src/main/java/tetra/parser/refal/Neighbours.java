package tetra.parser.refal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.Surroundings;
import tetra.parser.refal.tree.Lexeme;

/** Finds the files in a folder that bear on one that stands alone. */
final class Neighbours {
  private static final String HINT = "*$FROM";

  private Neighbours() {}

  /** Those that a {@code *$FROM} comment names come first. */
  static List<RefalFile> of(RefalModule module, Surroundings surroundings) {
    RefalFile file = module.file();
    Set<String> wanted = new HashSet<>(file.externs().keySet());
    Set<String> hinted = new HashSet<>();
    for (Lexeme lexeme : file.syntax().lexemes()) {
      if (lexeme.is(Lexeme.Kind.OPEN_CALL) && module.resolve(lexeme.value()) == null) {
        wanted.add(lexeme.value());
      } else if (lexeme.is(Lexeme.Kind.LINE_COMMENT)
          && file.source().text().startsWith(HINT, lexeme.span().start())) {
        hinted.add(file.source().text(lexeme.span()).substring(HINT.length()).strip() + ".ref");
      }
    }
    boolean isLibrary =
        !file.exports().isEmpty()
            && !file.exports().contains("Go")
            && !file.exports().contains("GO");
    if (wanted.isEmpty() && !isLibrary) {
      return List.of();
    }
    List<RefalFile> found = new ArrayList<>();
    for (ParsedFile parsed : surroundings.siblingsOf(file.source())) {
      RefalFile sibling = (RefalFile) parsed;
      Path path = sibling.source().path();
      if (path != null && hinted.contains(String.valueOf(path.getFileName()))) {
        found.add(0, sibling);
      } else if (!Collections.disjoint(file.exports(), sibling.externs().keySet())
          || definesAny(sibling, wanted)) {
        found.add(sibling);
      }
    }
    return found;
  }

  private static boolean definesAny(RefalFile file, Set<String> names) {
    return file.syntax().functions().stream()
        .anyMatch(function -> names.contains(function.name().value()));
  }
}
