package tetra.parser.refal.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.FileResolver;
import tetra.parser.refal.syntax.OtherDialects;
import tetra.parser.refal.tree.Keyword;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.text.FileNames;
import tetra.parser.text.Location;

/** What a file's {@code $INCLUDE}s add to its module, and what theirs add in turn. */
final class Inclusions {
  static final String ENDING = ".refi";

  /** The file itself, then each included one once. */
  final List<RefalFile> files = new ArrayList<>();

  /** For each included file, the name in the first file's {@code $INCLUDE} that led to it. */
  final Map<RefalFile, Location> entrances = new LinkedHashMap<>();

  /** The file that each name after an {@code $INCLUDE} stands for. */
  final Map<Location, RefalFile> targets = new HashMap<>();

  final List<Diagnostic> errors = new ArrayList<>();

  /** Whether one of them asks for the supplied library. */
  boolean library;

  Inclusions(RefalFile first, FileResolver surroundings) {
    files.add(first);
    for (int i = 0; i < files.size(); i++) {
      RefalFile file = files.get(i);
      for (RefalToken name : file.syntax().listed(Keyword.INCLUDE)) {
        Location place = file.source().at(name.span());
        RefalFile found = seek(place, name.value(), surroundings);
        if (found == null) {
          continue;
        }
        targets.put(place, found);
        if (!files.contains(found)) {
          files.add(found);
          entrances.put(found, entrances.getOrDefault(file, place));
        }
      }
    }
  }

  static boolean isIncludable(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(ENDING);
  }

  static String fileName(String written) {
    return isIncludable(written) ? written : written + ENDING;
  }

  /** Null for the supplied library, and after an error. */
  private @Nullable RefalFile seek(Location place, String written, FileResolver surroundings) {
    if (OtherDialects.isSimpleRefal(written)) {
      errors.add(
          Diagnostic.error(Diagnostic.Kind.SYNTAX, place, Message.of("refal.foreign.simple")));
      return null;
    }
    String name = fileName(written);
    Path own = place.source().path();
    RefalFile found = own == null ? null : find(own.getParent(), name, surroundings);
    if (found == null) {
      found = find(Path.of("").toAbsolutePath(), name, surroundings);
    }
    if (found == null && name.equals(Library.NAME + ENDING)) {
      library = true;
    } else if (found == null) {
      errors.add(Diagnostic.nameError(place, "refal.include-missing", name));
    }
    return found;
  }

  private static @Nullable RefalFile find(
      @Nullable Path folder, String name, FileResolver surroundings) {
    try {
      return folder == null
          ? null
          : (RefalFile) surroundings.fileAt(FileNames.resolve(folder, name)).orElse(null);
    } catch (IllegalArgumentException notAPath) {
      return null;
    }
  }
}
