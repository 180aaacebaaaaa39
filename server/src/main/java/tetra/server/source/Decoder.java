package tetra.server.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Message;
import tetra.parser.model.SizeLimit;

/** Turns the bytes of a source file into text, finding out the encoding. */
public final class Decoder {
  /** No encoding needs more for a text within the limit. */
  private static final int MAX_BYTES = 4 * SizeLimit.MAX_LENGTH;

  /** So much of a file tells whether it is in UTF-16. */
  private static final int SAMPLE_BYTES = 8192;

  private static final char CTRL_Z = 0x1A;

  private Decoder() {}

  /**
   * Reads a file.
   *
   * @param name what messages call it
   * @param encoding null to detect it
   */
  public static Decoded read(Path path, String name, @Nullable Charset encoding)
      throws UnreadableException {
    return decode(bytesOf(path, name), encoding);
  }

  /** One byte past the limit is read, to tell that the file is too large. */
  static byte[] bytesOf(Path path, String name) throws UnreadableException {
    if (Files.isDirectory(path)) {
      throw new UnreadableException(Message.of("file.unreadable.folder", name), false);
    }
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      String key = e instanceof NoSuchFileException ? "file.missing" : "file.unreadable";
      throw new UnreadableException(Message.of(key, name), false);
    }
  }

  /** With a null encoding, detects it. A byte-order mark wins over a given one. */
  public static Decoded decode(byte[] bytes, @Nullable Charset encoding)
      throws UnreadableException {
    if (bytes.length > MAX_BYTES) {
      throw new UnreadableException(SizeLimit.reason(), true);
    }
    CodePages.Guess guess = detect(bytes, encoding);
    Charset charset = guess.charset();
    int length = lengthWithoutOddCtrlZ(bytes, charset);
    String text = new String(bytes, 0, length, charset);
    boolean broken = text.indexOf('\uFFFD') >= 0 && !isValid(bytes, length, charset);
    text = withoutFinalCtrlZ(text.startsWith("\uFEFF") ? text.substring(1) : text);
    if (isBinary(text)) {
      throw new UnreadableException(Message.of("file.binary"), true);
    }
    if (SizeLimit.isExceededBy(text)) {
      throw new UnreadableException(SizeLimit.reason(), true);
    }
    return new Decoded(text, charset, markedCharset(bytes) != null, guess.doubtful(), broken);
  }

  /** Decodes a line of any length. The given encoding is for a line that is not UTF-8. */
  public static Decoded decodeLine(byte[] bytes, @Nullable Charset otherwise) {
    CodePages.Guess guess =
        isValid(bytes, bytes.length, StandardCharsets.UTF_8)
            ? new CodePages.Guess(StandardCharsets.UTF_8, false)
            : detect(bytes, otherwise);
    String text = new String(bytes, guess.charset());
    boolean broken = text.indexOf('\uFFFD') >= 0 && !isValid(bytes, bytes.length, guess.charset());
    return new Decoded(withoutFinalCtrlZ(text), guess.charset(), false, guess.doubtful(), broken);
  }

  /** The encoding of bytes, which may be only the start of a file. */
  public static CodePages.Guess detect(byte[] bytes, @Nullable Charset encoding) {
    Charset marked = markedCharset(bytes);
    Charset charset = marked != null ? marked : encoding;
    if (charset == null || charset.equals(StandardCharsets.UTF_16)) {
      Charset wide = unmarkedUtf16(bytes);
      charset = wide != null ? wide : charset;
    }
    if (charset != null) {
      return new CodePages.Guess(charset, false);
    }
    return looksLikeUtf8(bytes)
        ? new CodePages.Guess(StandardCharsets.UTF_8, false)
        : CodePages.guess(bytes);
  }

  public static @Nullable Charset markedCharset(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 3), StandardCharsets.ISO_8859_1);
    if (start.equals("\u00EF\u00BB\u00BF")) {
      return StandardCharsets.UTF_8;
    }
    if (start.startsWith("\u00FF\u00FE")) {
      return StandardCharsets.UTF_16LE;
    }
    return start.startsWith("\u00FE\u00FF") ? StandardCharsets.UTF_16BE : null;
  }

  /** In UTF-16 the high byte of an ASCII character is 0, and that of a Cyrillic one is 4. */
  static @Nullable Charset unmarkedUtf16(byte[] bytes) {
    int little = 0;
    int big = 0;
    int length = Math.min(bytes.length, SAMPLE_BYTES);
    for (int i = 0; i + 1 < length; i += 2) {
      little += isCommonUnit(bytes[i + 1], bytes[i]) ? 1 : 0;
      big += isCommonUnit(bytes[i], bytes[i + 1]) ? 1 : 0;
    }
    if (Math.max(little, big) * 4 <= length) {
      return null;
    }
    return little >= big ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }

  private static boolean isCommonUnit(byte high, byte low) {
    return high == 4 || (high == 0 && low != 0);
  }

  /** Valid UTF-8, or UTF-8 with fewer broken bytes than its sound characters make up for. */
  private static boolean looksLikeUtf8(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') < 0 || isValid(bytes, bytes.length, StandardCharsets.UTF_8)) {
      return true;
    }
    int balance = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // Text in a code page hardly ever forms a Cyrillic letter, a dash or an arrow by accident.
      if ((c >= 'А' && c <= 'я') || (c >= '\u2010' && c <= '\u2026') || c == '⇒') {
        balance += 6;
      } else if (c >= 0x80) {
        balance += c == '\uFFFD' ? -2 : 1;
      }
    }
    return balance >= 0;
  }

  private static boolean isValid(byte[] bytes, int length, Charset charset) {
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** DOS tools append Ctrl+Z as one byte, even to UTF-16. */
  private static int lengthWithoutOddCtrlZ(byte[] bytes, Charset charset) {
    boolean odd = bytes.length % 2 == 1 && charset.name().startsWith("UTF-16");
    return odd && bytes[bytes.length - 1] == CTRL_Z ? bytes.length - 1 : bytes.length;
  }

  /** Drops the end-of-file mark of DOS tools. */
  public static String withoutFinalCtrlZ(String text) {
    int end = text.length();
    for (int i = end - 1; i >= 0 && text.charAt(i) <= ' '; i--) {
      end = text.charAt(i) == CTRL_Z ? i : end;
    }
    return text.substring(0, end);
  }

  /** A stray control character is left to the parser, which can point at it. */
  @SuppressWarnings("LoopOverCharArray") // Before Java compiles the loop, that is the faster way.
  private static boolean isBinary(String text) {
    int controls = 0;
    for (char c : text.toCharArray()) {
      controls += c < '\t' || (c > '\r' && c < ' ') ? 1 : 0;
    }
    return controls > 2 && controls > text.length() / 50;
  }
}
