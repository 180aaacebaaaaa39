package tetra.evaluator.refal.builtin;

import java.io.IOException;
import java.io.OutputStream;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.refal.value.AbstractTerm;
import tetra.evaluator.refal.value.Char;
import tetra.evaluator.refal.value.FunctionSymbol;
import tetra.evaluator.refal.value.TermCursor;

/** Sends characters to a stream in pieces, so that even an enormous value respects the budget. */
final class TextWriter {
  private static final int PIECE_BYTES = 8192;

  private final OutputStream stream;
  private final Codec codec;
  private final Budget budget;
  private final byte[] piece = new byte[PIECE_BYTES + 4];
  private int size;

  TextWriter(OutputStream stream, Codec codec, Budget budget) {
    this.stream = stream;
    this.codec = codec;
    this.budget = budget;
  }

  /** Writes the output form. */
  void value(Object value) throws IOException {
    TermCursor walk = new TermCursor(value);
    for (Object item = walk.next(); item != TermCursor.Mark.END; item = walk.next()) {
      if (item instanceof Char character) {
        character(character.code());
      } else if (item instanceof TermCursor.Mark) {
        character(item == TermCursor.Mark.OPEN ? '(' : item == TermCursor.Mark.CLOSE ? ')' : ']');
      } else if (item instanceof Integer number) {
        word(Integer.toUnsignedString(number));
      } else if (item instanceof AbstractTerm tagged) {
        character('[');
        word(tagged.tag.name());
      } else {
        word(item instanceof FunctionSymbol function ? function.name() : (String) item);
      }
    }
  }

  private void word(String text) throws IOException {
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      character(text.codePointAt(i));
    }
    character(' ');
  }

  void character(int code) throws IOException {
    size = codec.encode(code, piece, size);
    if (size >= PIECE_BYTES) {
      send();
      budget.check();
    }
  }

  void send() throws IOException {
    int length = size;
    size = 0;
    stream.write(piece, 0, length);
  }

  void close() throws IOException {
    try (stream) {
      send();
    }
  }
}
