package tetra.server.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.UserPrincipal;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tetra.server.project.Project;

/**
 * Where modules may be looked for on behalf of a file. What is found there runs without having been
 * named, so nobody else may be able to plant it.
 *
 * @param owner of that file; null if it is not saved, or the system does not tell
 */
public record SearchRoot(Path folder, @Nullable UserPrincipal owner) {
  /**
   * The nearest folder above that has a project file or {@code .git}, else the folder above the
   * file's own. In place of one that every user may write, the next of these is taken, and last the
   * file's own folder.
   */
  public static Optional<SearchRoot> of(Path file) {
    Path own = Objects.requireNonNull(file.getParent());
    Path marked = own;
    while (marked != null
        && !Files.isRegularFile(marked.resolve(Project.FILE_NAME))
        && !Files.exists(marked.resolve(".git"))) {
      marked = marked.getParent();
    }
    Path above = own.equals(marked) ? null : own.getParent();
    // The top of a disk holds the whole system.
    return Stream.of(marked, above == null || above.getParent() == null ? null : above, own)
        .filter(folder -> folder != null && !isWritableByAll(folder))
        .findFirst()
        .map(folder -> new SearchRoot(folder, ownerOf(file)));
  }

  /** Whether a file is the user's, or has the same owner as the file that the user chose. */
  boolean trusts(Path file) {
    UserPrincipal its = ownerOf(file);
    if (its == null || its.equals(owner)) {
      return true;
    }
    // Windows puts a domain before the name.
    String name = its.getName().substring(its.getName().indexOf('\\') + 1);
    return name.equals(System.getProperty("user.name"));
  }

  private static boolean isWritableByAll(Path folder) {
    try {
      return Files.getPosixFilePermissions(folder).contains(PosixFilePermission.OTHERS_WRITE);
    } catch (IOException | UnsupportedOperationException unknown) {
      return false;
    }
  }

  private static @Nullable UserPrincipal ownerOf(Path file) {
    try {
      return Files.getOwner(file);
    } catch (IOException | UnsupportedOperationException unknown) {
      return null;
    }
  }
}
