package tetra.server.workspace;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import tetra.server.project.Project;

/** Looks for project files below a folder, the shallowest first, giving up in a vast tree. */
public final class ProjectSearch {
  private static final int MAX_FOLDERS = 5_000;

  private ProjectSearch() {}

  public static List<Path> below(Path root) {
    List<Path> found = new ArrayList<>();
    Deque<Path> waiting = new ArrayDeque<>(List.of(root));
    for (int seen = 0; seen < MAX_FOLDERS && !waiting.isEmpty(); seen++) {
      Path folder = waiting.remove();
      if (Files.isRegularFile(folder.resolve(Project.FILE_NAME))) {
        found.add(folder.resolve(Project.FILE_NAME));
      }
      waiting.addAll(foldersIn(folder));
    }
    return found;
  }

  private static List<Path> foldersIn(Path folder) {
    List<Path> folders = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String name = String.valueOf(entry.getFileName());
        boolean foreign = name.startsWith(".") || name.equals("node_modules");
        if (!foreign && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          folders.add(entry);
        }
      }
      return folders;
    } catch (IOException | DirectoryIteratorException unreadable) {
      return folders;
    }
  }
}
