package tetra.server.cli;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/**
 * A file of ready classes, which halves the time that Java needs to start Tetra. A launcher gives
 * it to Java as {@code -XX:SharedArchiveFile=FILE} and to Tetra as {@code -Dtetra.archive=FILE}.
 * Java ignores a missing or stale archive, and Tetra then has a new one made in the background.
 */
final class ClassArchive {
  private static final long RETRY_AFTER_MILLIS = 24 * 60 * 60 * 1000;
  private static final File NICE = new File("/usr/bin/nice");

  private final File file;
  private final File jar = new File(System.getProperty("java.class.path")).getAbsoluteFile();

  ClassArchive(String name) {
    this.file = new File(name).getAbsoluteFile();
  }

  /** Starts a process that makes the launcher's archive, unless that is fresh or being made. */
  static void refreshInBackground() {
    String name = System.getProperty("tetra.archive");
    if (name == null) {
      return;
    }
    ClassArchive archive = new ClassArchive(name);
    try {
      if (!archive.isFresh() && !archive.isBeingMade()) {
        archive.startMaker();
      }
    } catch (IOException | IllegalArgumentException ignored) {
      // The folder cannot be written or named. Tetra works without an archive.
    }
  }

  File file() {
    return file;
  }

  File jar() {
    return jar;
  }

  /** Whether the archive fits this Java and this jar, or lately could not be made for them. */
  boolean isFresh() throws IOException {
    File stamp = sibling("made");
    if (!stamp.isFile()) {
      return false;
    }
    try (InputStream in = new FileInputStream(stamp)) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      long age = System.currentTimeMillis() - stamp.lastModified();
      return text.equals(identity() + "made")
          ? file.isFile()
          : text.equals(identity() + "failed") && age < RETRY_AFTER_MILLIS;
    }
  }

  /** Comes last, so that an interrupted attempt is repeated at the next start. */
  void writeStamp(String identity, boolean made) throws IOException {
    Files.writeString(sibling("made").toPath(), identity + (made ? "made" : "failed"));
  }

  /** Everything that an archive depends on. */
  String identity() throws IOException {
    return String.join(
        "\n",
        System.getProperty("java.home"),
        System.getProperty("java.vm.version"),
        System.getProperty("sun.jnu.encoding"),
        jar.getCanonicalPath(),
        jar.lastModified() + " " + jar.length(),
        "");
  }

  /** The maker locks this file. The system releases the lock however the maker ends. */
  FileChannel openLockFile() throws IOException {
    return FileChannel.open(
        sibling("lock").toPath(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  File sibling(String extension) {
    return new File(file.getPath() + "." + extension);
  }

  /** A Java like this one, without streams and without the environment's options. */
  ProcessBuilder java(List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(new File(System.getProperty("java.home"), "bin/java").getPath());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command);
    List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS")
        .forEach(builder.environment()::remove);
    // Windows cannot delete a folder that a process works in, so the user's folder is left.
    return builder
        .directory(file.getParentFile())
        .redirectOutput(Redirect.DISCARD)
        .redirectError(Redirect.DISCARD);
  }

  private boolean isBeingMade() throws IOException {
    try (FileChannel lock = openLockFile()) {
      return lock.tryLock() == null;
    }
  }

  private void startMaker() throws IOException {
    ProcessBuilder maker =
        java(List.of("-cp", jar.getPath(), ClassArchiveMaker.class.getName(), file.getPath()));
    if (NICE.isAbsolute() && NICE.canExecute()) {
      maker.command().add(0, NICE.getPath());
    }
    maker.start().getOutputStream().close();
  }
}
