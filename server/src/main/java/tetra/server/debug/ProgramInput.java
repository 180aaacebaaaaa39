package tetra.server.debug;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** A program's standard input: a given text, then perhaps lines that the user types. */
public final class ProgramInput extends InputStream {
  /** The line that ends the input. */
  public static final String END = "^D";

  private final BlockingQueue<Optional<String>> typed = new LinkedBlockingQueue<>();
  private final Runnable firstWait;
  private ByteArrayInputStream current;
  private volatile boolean accepting;
  private boolean ended;
  private boolean hasWaited;

  public ProgramInput(Launch launch, Runnable firstWait) {
    this.firstWait = firstWait;
    current = bytes(launch.input());
    accepting = launch.inputFromConsole();
    ended = !accepting;
  }

  /** Returns false if no more input is taken. */
  public boolean type(String line) {
    if (!accepting) {
      return false;
    }
    accepting = !line.equals(END);
    return typed.add(accepting ? Optional.of(line + "\n") : Optional.empty());
  }

  @Override
  public int read() throws IOException {
    return refill() ? current.read() : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    return length == 0 ? 0 : refill() ? current.read(bytes, offset, length) : -1;
  }

  private boolean refill() throws InterruptedIOException {
    if (current.available() == 0 && !ended) {
      if (!hasWaited && typed.isEmpty()) {
        hasWaited = true;
        firstWait.run();
      }
      try {
        Optional<String> line = typed.take();
        ended = line.isEmpty();
        current = bytes(line.orElse(""));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException();
      }
    }
    return current.available() > 0;
  }

  private static ByteArrayInputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }
}
