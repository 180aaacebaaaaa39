package tetra.server.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;

/**
 * Takes UTF-8, in whole characters, and writes another encoding. A character that the encoding
 * lacks is an error, never a question mark. Bytes that are not UTF-8 pass as they are.
 */
final class EncodedOutput extends OutputStream {
  private static final int CHUNK = 4096;

  private final OutputStream target;
  private final CharsetEncoder encoder;
  private final IntFunction<IOException> lacking;
  private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
  private final CharBuffer characters = CharBuffer.allocate(CHUNK);
  private final ByteBuffer encoded = ByteBuffer.allocate(CHUNK);

  /** {@code lacking} makes the error for a code point. */
  EncodedOutput(OutputStream target, Charset charset, IntFunction<IOException> lacking) {
    this.target = target;
    this.encoder = charset.newEncoder();
    this.lacking = lacking;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    ByteBuffer input = ByteBuffer.wrap(bytes, offset, length);
    while (input.hasRemaining()) {
      CoderResult result = utf8.reset().decode(input, characters.clear(), true);
      send(characters.flip());
      if (result.isError()) {
        target.write(input.get());
      }
    }
  }

  private void send(CharBuffer text) throws IOException {
    while (text.hasRemaining()) {
      CoderResult result = encoder.encode(text, encoded.clear(), false);
      target.write(encoded.array(), 0, encoded.position());
      if (result.isError()) {
        throw lacking.apply(Character.codePointAt(text, 0));
      }
    }
  }

  @Override
  public void flush() throws IOException {
    target.flush();
  }

  @Override
  public void close() throws IOException {
    target.close();
  }
}
