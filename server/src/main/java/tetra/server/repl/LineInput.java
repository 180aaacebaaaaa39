package tetra.server.repl;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Gives a program one line at a time, so that it takes no more of the input than it reads. */
abstract class LineInput extends InputStream {
  private ByteArrayInputStream line = new ByteArrayInputStream(new byte[0]);

  /** With its line end; empty at the end of the input. */
  abstract byte[] nextLine() throws IOException;

  @Override
  public int read() throws IOException {
    return current().read();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    return length == 0 ? 0 : current().read(bytes, offset, length);
  }

  private ByteArrayInputStream current() throws IOException {
    if (line.available() == 0) {
      line = new ByteArrayInputStream(nextLine());
    }
    return line;
  }
}
