package tetra.parser.ide;

import java.util.Arrays;
import java.util.List;
import tetra.parser.model.Lexeme;

/** Tells which brackets enclose each lexeme. In broken text, a closer ends the latest opener. */
public final class BracketPairs {
  public static final int NONE = -1;

  private final int[] openers;
  private final int[] closers;

  public BracketPairs(List<Lexeme> lexemes) {
    openers = new int[lexemes.size()];
    closers = new int[lexemes.size()];
    Arrays.fill(closers, NONE);
    int open = NONE;
    for (int i = 0; i < openers.length; i++) {
      openers[i] = open;
      if (lexemes.get(i).opens()) {
        open = i;
      } else if (lexemes.get(i).closes() && open != NONE) {
        closers[open] = i;
        open = openers[open];
      }
    }
  }

  /** The innermost opening bracket around a lexeme; for a closing bracket, its own. */
  public int openerAround(int index) {
    return openers[index];
  }

  public int closerOf(int opener) {
    return closers[opener];
  }
}
