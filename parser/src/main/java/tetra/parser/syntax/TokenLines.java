package tetra.parser.syntax;

import java.util.List;
import org.antlr.v4.runtime.Token;
import tetra.parser.text.Source;

/** How tokens stand on their lines, which hints at the structure when brackets do not. */
public final class TokenLines {
  private final int[] indents;
  private final int[] lines;

  TokenLines(Source source, List<Token> tokens) {
    indents = new int[tokens.size()];
    lines = new int[tokens.size()];
    for (int i = 0; i < lines.length; i++) {
      int start = tokens.get(i).getStartIndex();
      lines[i] = source.lines().lineOf(start);
      indents[i] = startsLine(i) ? source.lines().columnOf(start) : indents[i - 1];
    }
  }

  public boolean startsLine(int token) {
    return token == 0 || !sameLine(token - 1, token);
  }

  public boolean sameLine(int token, int other) {
    return lines[token] == lines[other];
  }

  /** The indentation of the token's line. */
  public int indent(int token) {
    return indents[token];
  }

  /** Whether the token's line is indented further than the first line of code. */
  public boolean isIndented(int token) {
    return indents[token] > indents[0];
  }
}
