package tetra.server.source;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a stream of text and gives UTF-8. It never waits for more than the rest of a line. A
 * byte-order mark decides the encoding and is passed on. So is a byte that cannot be decoded.
 */
public final class DecodedInput extends InputStream {
  private static final int CHUNK = 1 << 16;

  /** What to do with text whose encoding neither a mark nor the user has named. */
  public enum Unmarked {
    DETECT,
    /** Decode UTF-16, and leave the rest to a reader that decodes line by line. */
    DETECT_WIDE,
    PASS
  }

  /** Why the text may have been misread. It comes with the likely encoding. */
  public enum Doubt {
    GUESSED,
    PASSED,
    BROKEN
  }

  private final InputStream source;
  private final @Nullable Charset named;
  private final Unmarked unmarked;
  private final BiConsumer<Doubt, Charset> doubts;
  private final byte[] chunk = new byte[CHUNK];
  private final CharBuffer characters = CharBuffer.allocate(CHUNK / 8);
  private CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
  private ByteArrayInputStream ready = new ByteArrayInputStream(new byte[0]);

  /** Read but not yet decoded, such as the first bytes of a character. */
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

  private boolean started;
  private boolean settled;
  private boolean doubted;
  private boolean ended;

  /** Tells of the first doubt only. */
  public DecodedInput(
      InputStream source,
      @Nullable Charset named,
      Unmarked unmarked,
      BiConsumer<Doubt, Charset> doubts) {
    this.source = source;
    this.named = named;
    this.unmarked = unmarked;
    this.doubts = doubts;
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
  public void close() throws IOException {
    source.close();
  }

  /** The end is not final: a file may grow, and a user may type on. */
  private InputStream refilled() throws IOException {
    ended = false;
    while (ready.available() == 0 && !ended) {
      readMore();
      if (!started && pending.size() > 0) {
        start();
      }
      if (!settled && !isAscii(pending.toByteArray())) {
        settle();
      }
      ready = new ByteArrayInputStream(decodePending());
    }
    return ready;
  }

  private void readMore() throws IOException {
    int count = source.read(chunk);
    ended = count < 0;
    pending.write(chunk, 0, Math.max(count, 0));
  }

  private void start() throws IOException {
    started = true;
    while (pending.size() < 4 && !ended && !endsLine()) {
      readMore();
    }
    byte[] bytes = pending.toByteArray();
    Charset wide = Decoder.unmarkedUtf16(bytes);
    if (named != null || Decoder.markedCharset(bytes) != null) {
      use(Decoder.detect(bytes, named).charset());
    } else if (wide != null && unmarked == Unmarked.PASS) {
      doubt(Doubt.PASSED, wide);
    } else if (wide != null) {
      use(wide);
    }
  }

  /** All that came before was ASCII, which every candidate reads alike. */
  private void settle() throws IOException {
    settled = true;
    while (pending.size() < 2 * CHUNK && !ended && (!endsLine() || source.available() > 0)) {
      readMore();
    }
    CodePages.Guess guess = Decoder.detect(pending.toByteArray(), null);
    if (guess.charset().equals(StandardCharsets.UTF_8)) {
      return;
    }
    if (unmarked != Unmarked.DETECT) {
      doubt(Doubt.PASSED, guess.charset());
      return;
    }
    use(guess.charset());
    if (guess.doubtful()) {
      doubt(Doubt.GUESSED, guess.charset());
    }
  }

  private void use(Charset charset) {
    settled = true;
    decoder = charset.newDecoder();
  }

  private byte[] decodePending() {
    ByteBuffer input = ByteBuffer.wrap(pending.toByteArray());
    ByteArrayOutputStream output = new ByteArrayOutputStream(input.remaining());
    CoderResult result;
    do {
      result = decoder.decode(input, characters.clear(), false);
      output.writeBytes(characters.flip().toString().getBytes(StandardCharsets.UTF_8));
      int broken = result.isError() ? result.length() : 0;
      broken = result.isUnderflow() && ended ? input.remaining() : broken;
      if (broken > 0) {
        output.write(input.array(), input.position(), broken);
        input.position(input.position() + broken);
        doubtBroken(input);
      }
    } while (!result.isUnderflow());
    pending.reset();
    pending.write(input.array(), input.position(), input.remaining());
    return output.toByteArray();
  }

  /** Whoever names UTF-8 for other bytes wants them passed through. */
  private void doubtBroken(ByteBuffer input) {
    boolean endMark = ended && input.get(input.position() - 1) == 0x1A;
    if (!endMark && !StandardCharsets.UTF_8.equals(named)) {
      doubt(Doubt.BROKEN, decoder.charset());
    }
  }

  private void doubt(Doubt doubt, Charset charset) {
    if (!doubted) {
      doubted = true;
      doubts.accept(doubt, charset);
    }
  }

  private boolean endsLine() {
    byte[] bytes = pending.toByteArray();
    return bytes[bytes.length - 1] == '\n' || bytes[bytes.length - 1] == '\r';
  }

  private static boolean isAscii(byte[] bytes) {
    for (byte b : bytes) {
      if (b < 0) {
        return false;
      }
    }
    return true;
  }
}
