package tetra.server.run;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import tetra.evaluator.host.Decoding;
import tetra.evaluator.host.SystemAccess;
import tetra.evaluator.limit.Budget;
import tetra.server.program.NativeText;
import tetra.server.program.UsageException;
import tetra.server.source.FileSwap;

/** The real effects of one evaluation. None of them waits longer than its budget lasts. */
record RealSystem(RealWorld world, Budget budget) implements SystemAccess {
  @Override
  public InputStream input(Decoding decoding) {
    return world.input().decoded(decoding).within(budget);
  }

  @Override
  public InputStream read(String name, Decoding decoding) throws IOException {
    Path path = path(name);
    if (Files.isDirectory(path)) {
      throw new FileSystemException(name, null, "Is a directory");
    }
    if (!mayBlock(path)) {
      return world.encoding().file(Files.newInputStream(path), name, decoding);
    }
    InputStream opened =
        BlockingCalls.await(BlockingCalls.start(() -> Files.newInputStream(path)), budget);
    return new InterruptibleInput(world.encoding().file(opened, name, decoding)).within(budget);
  }

  @Override
  public OutputStream write(String name, boolean append, Decoding decoding) throws IOException {
    Path path = path(name);
    Charset charset = world.encoding().ofFile(path, append, decoding);
    return world.encoding().encoded(open(path, append), charset);
  }

  @Override
  public void writeText(String name, String text, boolean append) throws IOException {
    Charset charset = world.encoding().ofFile(path(name), append, Decoding.DETECTED);
    world.encoding().requireRoomFor(text, charset);
    SystemAccess.super.writeText(name, text, append);
  }

  private OutputStream open(Path path, boolean append) throws IOException {
    StandardOpenOption[] options = {
      StandardOpenOption.CREATE,
      append ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING
    };
    return mayBlock(path)
        ? BlockingCalls.await(
            BlockingCalls.start(() -> Files.newOutputStream(path, options)), budget)
        : Files.newOutputStream(path, options);
  }

  /** True of a pipe or a device. */
  private static boolean mayBlock(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path);
  }

  @Override
  public void replace(String name, byte[] content) throws IOException {
    FileSwap.replace(path(name), content, null);
  }

  @Override
  public boolean isRegularFile(String name) {
    try {
      return Files.isRegularFile(path(name));
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  @Override
  public void remove(String name) throws IOException {
    Files.delete(path(name));
  }

  private Path path(String name) throws NoSuchFileException {
    try {
      Path folder = world.ownFolder();
      return folder == null ? NativeText.path(name) : NativeText.path(name, folder);
    } catch (UsageException e) {
      throw new NoSuchFileException(name);
    }
  }

  @Override
  public String currentFolder() {
    return Objects.requireNonNullElse(world.ownFolder(), Path.of("").toAbsolutePath()).toString();
  }

  @Override
  public List<String> arguments() {
    return world.arguments();
  }

  @Override
  public Optional<String> environmentVariable(String name) {
    return Optional.ofNullable(System.getenv(name));
  }

  @Override
  public int shell(String command) throws IOException {
    world.output().flush();
    List<String> words =
        File.separatorChar == '\\'
            ? List.of("cmd.exe", "/c", command)
            : List.of("/bin/sh", "-c", command);
    Path folder = world.ownFolder();
    ProcessBuilder builder = new ProcessBuilder(words);
    Process process =
        (folder == null ? builder.inheritIO() : builder.directory(folder.toFile())).start();
    try {
      if (folder != null) {
        relayOutput(process);
      }
      return BlockingCalls.await(process.onExit(), budget).exitValue();
    } finally {
      List<ProcessHandle> descendants =
          process.isAlive() ? process.descendants().toList() : List.of();
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private void relayOutput(Process process) throws IOException {
    process.getOutputStream().close();
    Future<Long> output =
        BlockingCalls.start(() -> process.getInputStream().transferTo(world.output()));
    Future<Long> errors =
        BlockingCalls.start(() -> process.getErrorStream().transferTo(world.errors()));
    BlockingCalls.await(output, budget);
    BlockingCalls.await(errors, budget);
  }

  @Override
  public long processId() {
    return ProcessHandle.current().pid();
  }

  @Override
  public long parentProcessId() {
    return ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(0L);
  }
}
