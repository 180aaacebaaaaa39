package tetra.evaluator.refal.builtin;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import tetra.evaluator.host.Decoding;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.refal.value.Sequence;
import tetra.parser.refal.syntax.Alphabet;

/** Turns characters into bytes and back. */
record Codec(Alphabet alphabet) {
  /** A byte that is not valid UTF-8 is read as this plus the byte, and written back as it was. */
  private static final int STRAY_BYTE = 0xDC00;

  Decoding decoding() {
    return alphabet == Alphabet.BYTES ? Decoding.NONE : Decoding.MARKED;
  }

  String decode(byte[] bytes) {
    if (alphabet == Alphabet.BYTES) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
    String quick = new String(bytes, StandardCharsets.UTF_8);
    if (quick.indexOf('\uFFFD') < 0) {
      return quick;
    }
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    while (decoder.decode(input, text, true).isError()) {
      text.put((char) (STRAY_BYTE + Byte.toUnsignedInt(input.get())));
    }
    return text.flip().toString();
  }

  /** Decodes the start of an input, where a byte-order mark means nothing. */
  String decodeStart(byte[] bytes) {
    String text = decode(bytes);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Writes at most four bytes, and gives the offset after them. */
  int encode(int code, byte[] target, int offset) {
    if (code < 0x80
        || alphabet == Alphabet.BYTES
        || (code >= STRAY_BYTE + 0x80 && code <= STRAY_BYTE + 0xFF)) {
      target[offset] = (byte) code;
      return offset + 1;
    }
    int point = Character.getType(code) == Character.SURROGATE ? 0xFFFD : code;
    int following = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    target[offset] = (byte) ((0xFF80 >> following) | (point >> (6 * following)));
    for (int i = 1; i <= following; i++) {
      target[offset + i] = (byte) (0x80 | ((point >> (6 * (following - i))) & 0x3F));
    }
    return offset + following + 1;
  }

  /** A path, a name or a command as the system takes it. */
  String toSystem(Object characters, Budget budget) {
    String text = Arguments.text(characters, budget);
    return alphabet == Alphabet.BYTES
        ? new String(text.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8)
        : text;
  }

  Object fromSystem(String text) {
    return Sequence.ofText(
        alphabet == Alphabet.BYTES ? decode(text.getBytes(StandardCharsets.UTF_8)) : text);
  }
}
