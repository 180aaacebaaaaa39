package tetra.parser.refal.resolve;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tetra.parser.model.FileResolver;

/** Finds the files in a folder that define what a lone file lacks, for messages and quick fixes. */
final class Neighbours {
  private Neighbours() {}

  static List<RefalFile> of(RefalModule module, FileResolver surroundings) {
    RefalFile file = module.file();
    Set<String> wanted = new HashSet<>(file.externs().keySet());
    wanted.addAll(file.calledNames());
    wanted.removeIf(name -> module.resolve(name) != null);
    if (wanted.isEmpty()) {
      return List.of();
    }
    return surroundings.siblingsOf(file.source()).stream()
        .map(RefalFile.class::cast)
        .filter(
            sibling ->
                new Inclusions(sibling, surroundings)
                    .files.stream().anyMatch(part -> definesAny(part, wanted)))
        .toList();
  }

  private static boolean definesAny(RefalFile file, Set<String> names) {
    return file.syntax().functions().stream()
        .anyMatch(function -> names.contains(function.name().value()));
  }
}
