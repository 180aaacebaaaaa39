package tetra.server.dap;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** Passes on UTF-8 as text, even if a write ends in the middle of a character. */
final class TextStream extends OutputStream {
  private final CharsetDecoder decoder =
      StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
  private final Consumer<String> sink;
  private ByteBuffer unfinished = ByteBuffer.allocate(0);

  TextStream(Consumer<String> sink) {
    this.sink = sink;
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    unfinished =
        ByteBuffer.allocate(unfinished.remaining() + length)
            .put(unfinished)
            .put(bytes, offset, length)
            .flip();
    CharBuffer text = CharBuffer.allocate(unfinished.remaining());
    decoder.decode(unfinished, text, false);
    if (text.position() > 0) {
      sink.accept(text.flip().toString());
    }
  }
}
