package tetra.evaluator.host;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;

/** A given input and a clock. Every file is missing and unwritable, and no process starts. */
record SandboxedSystem(InputStream input) implements SystemAccess {
  @Override
  public InputStream input(Decoding decoding) {
    return input;
  }

  @Override
  public InputStream read(String name, Decoding decoding) throws IOException {
    throw new NoSuchFileException(name);
  }

  @Override
  public OutputStream write(String name, boolean append, Decoding decoding) throws IOException {
    throw new AccessDeniedException(name);
  }

  @Override
  public void replace(String name, byte[] content) throws IOException {
    throw new AccessDeniedException(name);
  }

  @Override
  public boolean isRegularFile(String name) {
    return false;
  }

  @Override
  public void remove(String name) throws IOException {
    throw new NoSuchFileException(name);
  }

  @Override
  public String currentFolder() {
    return ".";
  }

  @Override
  public List<String> arguments() {
    return List.of();
  }

  @Override
  public Optional<String> environmentVariable(String name) {
    return Optional.empty();
  }

  @Override
  public int shell(String command) throws IOException {
    throw new AccessDeniedException(command);
  }

  @Override
  public long processId() {
    return 0;
  }

  @Override
  public long parentProcessId() {
    return 0;
  }
}
