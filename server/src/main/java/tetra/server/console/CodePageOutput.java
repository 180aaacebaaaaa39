package tetra.server.console;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Takes UTF-8 and writes a code page. Bytes that are not UTF-8 pass as they are. */
public final class CodePageOutput extends OutputStream {
  private static final int CHUNK = 4096;

  /** For the signs in Tetra's messages that a code page may lack. */
  private static final Map<Character, String> STAND_INS =
      Map.of('⇒', "==>", '→', "->", '…', "...", '—', "-", '«', "\"", '»', "\"", '✓', "ok");

  private final OutputStream target;
  private final Charset codePage;
  private final CharsetEncoder repertoire;
  private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();

  /** Between writes, it holds the first bytes of a character whose others are still to come. */
  private final ByteBuffer pending = ByteBuffer.allocate(CHUNK);

  private final CharBuffer decoded = CharBuffer.allocate(CHUNK);

  public CodePageOutput(OutputStream target, Charset codePage) {
    this.target = target;
    this.codePage = codePage;
    this.repertoire = codePage.newEncoder();
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      int count = Math.min(length - done, pending.remaining());
      pending.put(bytes, offset + done, count).flip();
      target.write(translatePending());
      pending.compact();
      done += count;
    }
  }

  @Override
  public void flush() throws IOException {
    target.flush();
  }

  private byte[] translatePending() {
    ByteArrayOutputStream translated = new ByteArrayOutputStream();
    while (true) {
      CoderResult result = utf8.decode(pending, decoded.clear(), false);
      translated.writeBytes(withStandIns(decoded.flip()).getBytes(codePage));
      if (!result.isMalformed()) {
        return translated.toByteArray();
      }
      translated.write(pending.get());
    }
  }

  private String withStandIns(CharBuffer text) {
    StringBuilder shown = new StringBuilder();
    while (text.hasRemaining()) {
      char c = text.get();
      if (STAND_INS.containsKey(c) && !repertoire.canEncode(c)) {
        shown.append(STAND_INS.get(c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }
}
