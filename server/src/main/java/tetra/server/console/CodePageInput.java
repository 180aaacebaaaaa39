package tetra.server.console;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Reads a code page and gives UTF-8, without waiting for more than has been typed. */
final class CodePageInput extends InputStream {
  private static final int CHUNK = 4096;

  private final Reader source;
  private ByteArrayInputStream translated = new ByteArrayInputStream(new byte[0]);

  CodePageInput(InputStream source, Charset codePage) {
    this.source = new InputStreamReader(source, codePage);
  }

  @Override
  public int read() throws IOException {
    return refilled().read();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    return length == 0 ? 0 : refilled().read(bytes, offset, length);
  }

  @Override
  public int available() {
    return translated.available();
  }

  private InputStream refilled() throws IOException {
    if (translated.available() == 0) {
      char[] typed = new char[CHUNK];
      String text = new String(typed, 0, Math.max(0, source.read(typed)));
      translated = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }
    return translated;
  }
}
