package tetra.server.cli.command;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Message;
import tetra.server.console.Terminal;
import tetra.server.program.NativeText;
import tetra.server.program.UsageException;
import tetra.server.project.Languages;

/**
 * Warns of what a search for sources cannot read, so that a clean result claims no more than it
 * saw.
 */
final class SkippedPaths extends SimpleFileVisitor<Path> {
  private final Path start;
  private final Languages languages;
  private final Terminal terminal;

  private SkippedPaths(Path start, Languages languages, Terminal terminal) {
    this.start = start;
    this.languages = languages;
    this.terminal = terminal;
  }

  static void report(List<String> names, Languages languages, Terminal terminal)
      throws UsageException {
    for (String name : names) {
      Path path = NativeText.path(name);
      SkippedPaths visitor = new SkippedPaths(path, languages, terminal);
      try {
        if (Files.isDirectory(path)) {
          Files.walkFileTree(
              path, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
        }
      } catch (IOException e) {
        visitor.warn(path);
      }
    }
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    return isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
  }

  /** Links are followed, so one that is still seen as a link leads nowhere. */
  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (attributes.isSymbolicLink() && languages.byFileName(file.toString()).isPresent()) {
      warn(file);
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException failure) {
    return postVisitDirectory(file, failure);
  }

  @Override
  public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException failure) {
    if (failure != null && !(failure instanceof FileSystemLoopException)) {
      warn(folder);
    }
    return FileVisitResult.CONTINUE;
  }

  private boolean isHidden(Path path) {
    return !path.equals(start) && String.valueOf(path.getFileName()).startsWith(".");
  }

  private void warn(Path path) {
    if (!isHidden(path)) {
      Message skipped = Message.of("cli.path.skipped", NativeText.name(path));
      terminal.say(Message.of("cli.line.warning", "file.unreadable", skipped));
    }
  }
}
