package tetra.server.source;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A source file with its bytes, which can be given new text and stay as it was stored. */
public final class StoredFile {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private static final String REPLACEMENT = "\uFFFD";

  private final Path path;
  private final @Nullable Charset encoding;
  private final byte[] bytes;
  private final Decoded decoded;

  /** What became of new text. Unless it was written, the file is as before. */
  public enum Outcome {
    WRITTEN,
    READ_ONLY,
    /** Some bytes would not come back from the text, or the text not from the new bytes. */
    UNFAITHFUL,
    TOO_LARGE,
    CHANGED_MEANWHILE,
    FAILED
  }

  /** With a null encoding, detects it. */
  public StoredFile(Path path, String name, @Nullable Charset encoding) throws UnreadableException {
    this.path = path;
    this.encoding = encoding;
    bytes = Decoder.bytesOf(path, name);
    decoded = Decoder.decode(bytes, encoding);
  }

  public String text() {
    return decoded.text();
  }

  /**
   * Keeps the encoding, broken bytes, the byte-order mark, a final Ctrl+Z, the permissions and a
   * symbolic link.
   */
  public Outcome replace(String text) {
    try {
      Optional<byte[]> content = encoded(text);
      if (content.isEmpty()) {
        return Outcome.UNFAITHFUL;
      }
      if (FileSwap.isReadOnly(path.toRealPath())) {
        return Outcome.READ_ONLY;
      }
      return FileSwap.replace(path, content.get(), bytes)
          ? Outcome.WRITTEN
          : Outcome.CHANGED_MEANWHILE;
    } catch (UnreadableException grown) {
      return Outcome.TOO_LARGE;
    } catch (IOException e) {
      return Outcome.FAILED;
    }
  }

  private Optional<byte[]> encoded(String text) throws UnreadableException {
    // What is a no-break space in one code page is a letter in another.
    boolean mayLoseLetters = decoded.doubtful() && foreign(text) != foreign(text());
    if (!decoded.charset().canEncode() || mayLoseLetters) {
      return Optional.empty();
    }
    byte[] old = withMark(text());
    if (old.length > bytes.length || !Arrays.equals(old, 0, old.length, bytes, 0, old.length)) {
      return Optional.empty();
    }
    byte[] start = withMark(text);
    byte[] content = Arrays.copyOf(start, start.length + bytes.length - old.length);
    System.arraycopy(bytes, old.length, content, start.length, bytes.length - old.length);
    return Decoder.decode(content, encoding).text().equals(text)
        ? Optional.of(content)
        : Optional.empty();
  }

  private static long foreign(String text) {
    return text.chars().filter(c -> c >= 0x80).count();
  }

  /** Each replacement character gets back the bytes that it stands for. */
  private byte[] withMark(String text) {
    Iterator<byte[]> originals = replaced().iterator();
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    String[] pieces =
        (decoded.byteOrderMark() ? BYTE_ORDER_MARK + text : text).split(REPLACEMENT, -1);
    for (int i = 0; i < pieces.length; i++) {
      if (i > 0 && originals.hasNext()) {
        content.writeBytes(originals.next());
      }
      content.writeBytes(pieces[i].getBytes(decoded.charset()));
    }
    return content.toByteArray();
  }

  /** The bytes behind the text's replacement characters, some of which may be written as such. */
  private List<byte[]> replaced() {
    List<byte[]> found = new ArrayList<>();
    CharsetDecoder decoder = decoded.charset().newDecoder();
    ByteBuffer rest = ByteBuffer.wrap(bytes);
    CharBuffer read = CharBuffer.allocate(4096);
    CoderResult result;
    do {
      result = decoder.decode(rest, read.clear(), true);
      read.flip()
          .chars()
          .filter(c -> c == REPLACEMENT.charAt(0))
          .forEach(c -> found.add(REPLACEMENT.getBytes(decoded.charset())));
      if (result.isError()) {
        byte[] broken = new byte[result.length()];
        rest.get(broken);
        found.add(broken);
      }
    } while (!result.isUnderflow());
    return found;
  }
}
