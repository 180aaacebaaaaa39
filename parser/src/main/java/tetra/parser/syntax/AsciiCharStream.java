package tetra.parser.syntax;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.IntStream;
import org.antlr.v4.runtime.misc.Interval;
import tetra.parser.text.Span;

/**
 * Part of a text as a lexer's input, indexed by the UTF-16 offsets of the whole text. ANTLR caches
 * transitions for ASCII only, so every other character appears as an ASCII stand-in for its kind.
 * That keeps Russian comments fast, and lets a look-alike form the token that was meant. Tokens
 * still have their true text.
 */
public final class AsciiCharStream implements CharStream {
  private static final int LETTER = 'z';
  private static final int OTHER = 1;
  private static final int TYPOGRAPHIC_DOUBLE_QUOTE = 2;
  private static final int TYPOGRAPHIC_SINGLE_QUOTE = 3;
  private static final char NO_BREAK_SPACE = 0xA0;

  private final String text;
  private int end;
  private int index;

  public AsciiCharStream(String text, Span part) {
    this.text = text;
    this.index = part.start();
    this.end = part.end();
  }

  /** Goes on with a later part of the text. */
  void skipTo(Span part) {
    index = part.start();
    end = part.end();
  }

  @Override
  public int LA(int ahead) {
    int at = ahead > 0 ? index + ahead - 1 : index + ahead;
    if (at < 0 || at >= end) {
      return IntStream.EOF;
    }
    char c = text.charAt(at);
    return c > TYPOGRAPHIC_SINGLE_QUOTE && c < 128 ? c : fold(c);
  }

  private static int fold(char c) {
    if (Character.isLetter(c) && c != 'ˆ') {
      return LETTER;
    }
    if (c == NO_BREAK_SPACE) {
      return ' ';
    }
    if (Lookalikes.isDash(c)) {
      return '-';
    }
    if (Lookalikes.isDoubleQuote(c)) {
      return TYPOGRAPHIC_DOUBLE_QUOTE;
    }
    return Lookalikes.isSingleQuote(c) ? TYPOGRAPHIC_SINGLE_QUOTE : OTHER;
  }

  @Override
  public String getText(Interval interval) {
    return text.substring(interval.a, Math.min(interval.b + 1, end));
  }

  @Override
  public void consume() {
    index++;
  }

  @Override
  public int mark() {
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public int index() {
    return index;
  }

  @Override
  public void seek(int offset) {
    index = offset;
  }

  @Override
  public int size() {
    return end;
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }
}
