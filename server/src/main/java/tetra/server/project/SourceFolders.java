package tetra.server.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds source files. Hidden files and folders, and folders that cannot be read, are skipped. */
public final class SourceFolders {
  /** The order of files in a program, which is the same on every system. */
  public static final Comparator<Path> PATH_ORDER = SourceFolders::compare;

  private SourceFolders() {}

  /** The files directly in a folder that have an extension, in path order. */
  public static List<Path> in(Path folder, String extension) {
    return walk(folder, 1, inner -> true).stream()
        .filter(file -> hasExtension(file.toString(), extension))
        .toList();
  }

  /** All files at any depth below a folder, in path order. */
  public static List<Path> below(Path folder) {
    return walk(folder, Integer.MAX_VALUE, inner -> true);
  }

  static List<Path> walk(Path start, int depth, Predicate<Path> enters) {
    List<Path> found = new ArrayList<>();
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean wanted = folder.equals(start) || (!isHidden(folder) && enters.test(folder));
            return wanted ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && (file.equals(start) || !isHidden(file))) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException e) {
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(start, EnumSet.of(FileVisitOption.FOLLOW_LINKS), depth, visitor);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    found.sort(PATH_ORDER);
    return found;
  }

  public static boolean hasExtension(String name, String extension) {
    return name.regionMatches(
        true, name.length() - extension.length(), extension, 0, extension.length());
  }

  public static String withSlashes(Path path) {
    return path.toString().replace('\\', '/');
  }

  private static int compare(Path one, Path other) {
    int order = withSlashes(one).compareTo(withSlashes(other));
    return order != 0 ? order : one.compareTo(other);
  }

  private static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }
}
