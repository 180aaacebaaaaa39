package tetra.server.repl;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Passes output to a terminal, and remembers the line that it has left open. */
final class Screen extends OutputStream {
  private static final int MAX_REMEMBERED = 200;

  private final OutputStream target;
  private final ByteArrayOutputStream openLine = new ByteArrayOutputStream();
  private volatile boolean echoed;

  Screen(OutputStream target) {
    this.target = target;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    target.write(bytes, offset, length);
    target.flush();
    int end = offset + length;
    int start = end;
    while (start > offset && bytes[start - 1] != '\n') {
      start--;
    }
    if (start > offset) {
      openLine.reset();
    }
    openLine.write(bytes, start, Math.min(end - start, MAX_REMEMBERED - openLine.size()));
  }

  /** The terminal itself has written {@code ^C}. This must not wait for a write that is stuck. */
  void noteEcho() {
    echoed = true;
  }

  synchronized void freshLine() throws IOException {
    if (openLine.size() > 0 || echoed) {
      echoed = false;
      write('\n');
    }
  }

  /** Hands the open line over to be drawn again as a prompt, unless it is too long for that. */
  synchronized String takeOpenLine(int columns) throws IOException {
    String line = openLine.toString(StandardCharsets.UTF_8);
    if (openLine.size() == MAX_REMEMBERED || line.length() >= columns) {
      freshLine();
      return "";
    }
    write('\r');
    openLine.reset();
    return line;
  }
}
