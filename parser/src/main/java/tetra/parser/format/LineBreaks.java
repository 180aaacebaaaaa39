package tetra.parser.format;

import tetra.parser.ide.BracketPairs;
import tetra.parser.model.Lexeme;
import tetra.parser.text.Span;

/** Decides how many line breaks stand before each lexeme. Most are the author's. */
final class LineBreaks {
  private static final int WITH_BLANK_LINE = 2;

  private final OriginalSpacing written;

  private LineBreaks(OriginalSpacing written) {
    this.written = written;
  }

  static int[] of(OriginalSpacing written) {
    return new LineBreaks(written).decide();
  }

  private int[] decide() {
    int[] breaks = new int[written.size() + 1];
    breaks[written.size()] = 1;
    Lexeme previousCode = null;
    for (int i = 0; i < written.size(); i++) {
      Lexeme lexeme = written.get(i);
      breaks[i] = i == 0 ? 0 : kept(i);
      if (lexeme.isComment()) {
        continue;
      }
      if (previousCode != null && needsOwnLine(i, previousCode)) {
        int first = lexeme.closes() ? i : withLeadingComments(i);
        breaks[first] = Math.max(breaks[first], 1);
      }
      previousCode = lexeme;
    }
    return breaks;
  }

  private int kept(int index) {
    Lexeme previous = written.get(index - 1);
    Lexeme lexeme = written.get(index);
    boolean joins =
        lexeme.before() == Lexeme.Gap.SAME_LINE
            || (lexeme.separates() && (isTopLevel(index) || isInTallBody(index)));
    if (joins && !previous.isComment()) {
      return 0;
    }
    int most = previous.opens() || lexeme.closes() ? 1 : WITH_BLANK_LINE;
    return Math.min(written.breaksBefore(index), most);
  }

  private boolean needsOwnLine(int index, Lexeme previousCode) {
    Lexeme lexeme = written.get(index);
    boolean startsItem = !lexeme.separates() && (previousCode.opens() || previousCode.separates());
    return lexeme.before() == Lexeme.Gap.NEW_LINE
        || ((startsItem || lexeme.closes()) && isInTallBody(index));
  }

  /** A comment just before an item on its line is about that item, and moves with it. */
  private int withLeadingComments(int index) {
    int first = index;
    while (written.get(first - 1).isComment() && written.breaksBefore(first) == 0) {
      first--;
    }
    return first;
  }

  private boolean isTopLevel(int index) {
    return written.pairs.openerAround(index) == BracketPairs.NONE;
  }

  private boolean isInTallBody(int index) {
    int opener = written.pairs.openerAround(index);
    if (opener == BracketPairs.NONE || written.get(opener).shape() != Lexeme.Shape.OPEN_BODY) {
      return false;
    }
    Span closer = written.get(written.pairs.closerOf(opener)).span();
    return written.breaksIn(written.get(opener).span().union(closer)) > 0;
  }
}
