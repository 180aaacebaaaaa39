package tetra.parser.format;

import tetra.parser.ide.BracketPairs;
import tetra.parser.model.Lexeme;

/** Decides how many spaces stand before each lexeme, once the line breaks are known. */
final class Spaces {
  private static final int STEP = 2;

  /** Without a limit, deep nesting would make the text grow with the square of its depth. */
  private static final int MAX_INDENT = 80;

  private final OriginalSpacing written;
  private final int[] breaks;

  /** For each opening bracket, the indentation that its contents count from. */
  private final int[] bases;

  private Spaces(OriginalSpacing written, int[] breaks) {
    this.written = written;
    this.breaks = breaks;
    bases = new int[written.size()];
  }

  static int[] of(OriginalSpacing written, int[] breaks) {
    return new Spaces(written, breaks).decide();
  }

  private int[] decide() {
    int[] spaces = new int[written.size() + 1];
    int level = 0;
    int nextCode = 0;
    boolean inItem = false;
    for (int i = 0; i < written.size(); i++) {
      Lexeme lexeme = written.get(i);
      while (nextCode < written.size() && (nextCode < i || written.get(nextCode).isComment())) {
        nextCode++;
      }
      if (i == 0 || breaks[i] > 0) {
        spaces[i] = indentation(i, inItem && nextCode < written.size() && continues(i, nextCode));
        level = spaces[i] + (lexeme.indent() == Lexeme.Indent.LEADING_SIGN ? STEP : 0);
      } else {
        spaces[i] = isSpaced(i) ? 1 : 0;
      }
      if (lexeme.opens()) {
        bases[i] = level;
      } else if (lexeme.closes()) {
        level = bases[written.pairs.openerAround(i)];
      }
      if (!lexeme.isComment()) {
        inItem = !lexeme.opens() && !lexeme.separates();
      }
    }
    return spaces;
  }

  /**
   * A comment stands like the code after it, but before a separator it is still inside the item.
   */
  private boolean continues(int index, int nextCode) {
    Lexeme lexeme = written.get(nextCode);
    return !lexeme.closes()
        && !written.get(index).separates()
        && lexeme.indent() != Lexeme.Indent.ITEM
        && lexeme.before() != Lexeme.Gap.NEW_LINE
        && lexeme.before() != Lexeme.Gap.SAME_LINE;
  }

  private int indentation(int index, boolean continues) {
    int opener = written.pairs.openerAround(index);
    if (written.get(index).closes()) {
      return bases[opener];
    }
    int item = opener == BracketPairs.NONE ? 0 : Math.min(bases[opener] + STEP, MAX_INDENT);
    int usual = continues ? item + STEP : item;
    return switch (written.get(index).indent()) {
      case AUTO, ITEM -> usual;
      case CONTINUATION, LEADING_SIGN -> item + STEP;
      case HANGING -> item + 2 * STEP;
      case MARGIN -> 0;
      case OFF_MARGIN -> Math.max(usual, STEP);
    };
  }

  private boolean isSpaced(int index) {
    // What touches a comment's marker could become part of it.
    boolean besideComment = written.get(index - 1).isComment();
    return switch (besideComment ? Lexeme.Gap.AS_WRITTEN : written.get(index).before()) {
      case NONE -> false;
      case AS_WRITTEN -> written.gapBefore(index).length() > 0;
      case SPACE, SAME_LINE, NEW_LINE -> true;
    };
  }
}
