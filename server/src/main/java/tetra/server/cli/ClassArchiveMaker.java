package tetra.server.cli;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The process that makes a {@link ClassArchive}. Its argument is the archive's file. */
public final class ClassArchiveMaker {
  private static final int STEP_TIMEOUT_MINUTES = 10;

  private final ClassArchive archive;
  private final Path drafts;

  private ClassArchiveMaker(ClassArchive archive) {
    this.archive = archive;
    this.drafts = archive.sibling("drafts").toPath();
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    ClassArchive archive = new ClassArchive(arguments[0]);
    try (FileChannel lock = archive.openLockFile()) {
      lock.lock();
      if (!archive.isFresh()) {
        String identity = archive.identity();
        ClassArchiveMaker maker = new ClassArchiveMaker(archive);
        // An interruption may end a step just before it ends this process. That is no failure.
        boolean made = maker.attempt();
        archive.writeStamp(identity, made || maker.attempt());
      }
    }
  }

  private boolean attempt() throws IOException, InterruptedException {
    deleteDrafts();
    try {
      make(Files.createTempDirectory(Files.createDirectories(drafts), ""));
      return true;
    } catch (IOException failure) {
      return false;
    } finally {
      deleteDrafts();
    }
  }

  private void make(Path folder) throws IOException, InterruptedException {
    String jar = archive.jar().getPath();
    Path classes = folder.resolve("classes");
    Path draft = folder.resolve("archive");
    java(
        "-XX:DumpLoadedClassList=" + classes,
        "-Djava.io.tmpdir=" + folder,
        "-cp",
        jar,
        ClassArchiveTraining.class.getName());
    addOwnClasses(classes);
    if (StandInJar.isNeededFor(archive.jar())) {
      StandInJar standIn = StandInJar.copy(archive.jar(), drafts);
      dump(classes, standIn.classPath(), draft);
      standIn.replaceIn(draft);
    } else {
      dump(classes, jar, draft);
    }
    java("-Xshare:on", "-XX:SharedArchiveFile=" + draft, "-jar", jar, "--version");
    // Java makes an archive read-only, and Windows will not replace such a file.
    draft.toFile().setWritable(true);
    Files.move(draft, archive.file().toPath(), StandardCopyOption.ATOMIC_MOVE);
  }

  /** The training cannot use every class, and the first that must come from the jar costs most. */
  private void addOwnClasses(Path list) throws IOException {
    try (ZipFile jar = new ZipFile(archive.jar())) {
      List<String> names =
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.startsWith("tetra/") && name.endsWith(".class"))
              .map(name -> name.substring(0, name.lastIndexOf('.')))
              .toList();
      Files.write(list, names, StandardOpenOption.APPEND);
    }
  }

  private void dump(Path classes, String classPath, Path draft)
      throws IOException, InterruptedException {
    java(
        "-Xshare:dump",
        "-XX:SharedClassListFile=" + classes,
        "-XX:SharedArchiveFile=" + draft,
        "-cp",
        classPath);
  }

  private void java(String... arguments) throws IOException, InterruptedException {
    Process step = archive.java(List.of(arguments)).start();
    try {
      step.getOutputStream().close();
      if (!step.waitFor(STEP_TIMEOUT_MINUTES, TimeUnit.MINUTES) || step.exitValue() != 0) {
        throw new IOException("Java failed with " + List.of(arguments));
      }
    } finally {
      step.destroyForcibly();
    }
  }

  /** Also deletes what an interrupted maker left. */
  private void deleteDrafts() throws IOException {
    StandInJar.delete(drafts);
    delete(drafts.toFile());
  }

  private static void delete(File file) {
    File[] children = file.listFiles();
    for (File child : children == null ? new File[0] : children) {
      delete(child);
    }
    file.delete();
  }
}
