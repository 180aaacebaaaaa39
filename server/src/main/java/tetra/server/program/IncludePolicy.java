package tetra.server.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tetra.parser.text.Source;

/**
 * Which files a program may name. Merely opening a document must not read whatever it likes, so
 * these are the regular files under the workspace's folders and under its own.
 */
public final class IncludePolicy {
  private final Set<Path> folders;
  private final boolean unlimited;

  private IncludePolicy(Set<Path> folders, boolean unlimited) {
    this.folders = folders;
    this.unlimited = unlimited;
  }

  /** Follows the changes of the set. */
  public static IncludePolicy within(Set<Path> folders) {
    return new IncludePolicy(folders, false);
  }

  /** For a command that the user gave. */
  static IncludePolicy anywhere() {
    return new IncludePolicy(Set.of(), true);
  }

  boolean covers(Path file, List<Source> program) {
    if (unlimited) {
      return true;
    }
    Stream<Path> own =
        program.stream()
            .flatMap(source -> Stream.ofNullable(source.path()))
            .flatMap(path -> Stream.ofNullable(path.getParent()));
    List<Path> allowed = Stream.concat(folders.stream(), own).toList();
    // By name first: on Windows even a look at a path may reach out to another machine.
    return allowed.stream().anyMatch(file::startsWith)
        && Files.isRegularFile(file)
        && allowed.stream().anyMatch(folder -> reallyHolds(folder, file));
  }

  private static boolean reallyHolds(Path folder, Path file) {
    try {
      return file.toRealPath().startsWith(folder.toRealPath());
    } catch (IOException missing) {
      return false;
    }
  }
}
