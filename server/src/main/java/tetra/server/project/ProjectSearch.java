package tetra.server.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Looks for files below a folder, the shallowest first, giving up in a vast tree. */
public final class ProjectSearch {
  private static final int MAX_FOLDERS = 5_000;
  private static final int MAX_SOURCES = 2_000;

  private ProjectSearch() {}

  /** The project files. */
  public static List<Path> below(Path root) {
    return search(root, file -> file.endsWith(Project.FILE_NAME), MAX_FOLDERS);
  }

  /** The files with an extension. */
  public static List<Path> sourcesBelow(Path root, String extension) {
    return search(
        root, file -> SourceFolders.hasExtension(file.toString(), extension), MAX_SOURCES);
  }

  private static List<Path> search(Path root, Predicate<Path> wanted, int most) {
    List<Path> found = new ArrayList<>();
    Deque<Path> waiting = new ArrayDeque<>(List.of(root));
    for (int seen = 0; seen < MAX_FOLDERS && found.size() < most && !waiting.isEmpty(); seen++) {
      for (Path entry : entriesOf(waiting.remove())) {
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          waiting.add(entry);
        } else if (found.size() < most && wanted.test(entry) && Files.isRegularFile(entry)) {
          found.add(entry);
        }
      }
    }
    return found;
  }

  private static List<Path> entriesOf(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !isForeign(String.valueOf(entry.getFileName())))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  private static boolean isForeign(String name) {
    return name.startsWith(".") || name.equals("node_modules");
  }
}
