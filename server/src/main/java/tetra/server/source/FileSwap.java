package tetra.server.source;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Gives a file new content in one step, and keeps its permissions and a symbolic link to it. */
public final class FileSwap {
  private static final int MAX_LINKS = 40;

  private FileSwap() {}

  /**
   * The new bytes reach the disk under a hidden name, and then take the file's. If anything fails,
   * the file is as before. Gives false if it no longer held what was expected.
   */
  public static boolean replace(Path file, byte[] content, byte @Nullable [] expected)
      throws IOException {
    Path target = targetOf(file);
    boolean exists = Files.exists(target);
    if (exists && isReadOnly(target)) {
      throw new AccessDeniedException(file.toString());
    }
    Path copy = target.resolveSibling(".tetra-" + UUID.randomUUID() + ".tmp");
    copy.toFile().deleteOnExit();
    try {
      if (exists) {
        Files.copy(target, copy, StandardCopyOption.COPY_ATTRIBUTES);
        copyAccess(target, copy);
      }
      try (FileChannel channel =
          FileChannel.open(
              copy,
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              StandardOpenOption.TRUNCATE_EXISTING)) {
        ByteBuffer rest = ByteBuffer.wrap(content);
        while (rest.hasRemaining()) {
          channel.write(rest);
        }
        channel.force(true);
      }
      if (expected != null && !Arrays.equals(expected, Files.readAllBytes(target))) {
        return false;
      }
      Files.move(copy, target, StandardCopyOption.ATOMIC_MOVE);
      return true;
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  /** A link may lead to a file that does not exist yet. */
  private static Path targetOf(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemLoopException(file.toString());
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** An administrator may write anything, but the owner's wish still counts. */
  static boolean isReadOnly(Path file) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return !Files.isRegularFile(file)
        || !Files.isWritable(file)
        || (posix != null
            && !posix.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE));
  }

  /** Copying drops these silently if the file belongs to someone else. */
  private static void copyAccess(Path from, Path to) throws IOException {
    PosixFileAttributeView copy = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (copy == null) {
      return;
    }
    PosixFileAttributes wanted = Files.readAttributes(from, PosixFileAttributes.class);
    if (!copy.readAttributes().group().equals(wanted.group())) {
      copy.setGroup(wanted.group());
    }
    if (!copy.readAttributes().permissions().equals(wanted.permissions())) {
      copy.setPermissions(wanted.permissions());
    }
  }
}
