package tetra.parser.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.antlr.v4.runtime.Token;

/**
 * Balanced tokens whose nesting is within the limit.
 *
 * @param depth how deep their brackets go
 */
public record Nesting(List<Token> tokens, int depth) {
  public static final int MAX_DEPTH = 1000;
  private static final int MAX_DEPTH_ON_ANY_THREAD = 24;

  /** Empties the brackets that lie deeper than the limit, with an error. */
  public static Nesting limit(List<Token> balanced, BracketStyle style, SyntaxErrors errors) {
    List<Token> kept = new ArrayList<>(balanced.size());
    int depth = 0;
    int deepest = 0;
    for (Token token : balanced) {
      int bracket = style.bracketOf(token.getType());
      boolean opens = bracket % 2 == 0;
      if (bracket % 2 == 1) {
        depth--;
      }
      if (depth <= MAX_DEPTH) {
        kept.add(token);
      }
      if (opens && depth == MAX_DEPTH) {
        errors.report(Tokens.span(token), "syntax.too-deep", MAX_DEPTH);
      }
      if (opens) {
        deepest = Math.max(deepest, ++depth);
      }
    }
    return new Nesting(kept, Math.min(deepest, MAX_DEPTH + 1));
  }

  /** Does work that recurses once for each level, on a thread of its own if the depth needs one. */
  public <T> T descend(Supplier<T> work) {
    return depth <= MAX_DEPTH_ON_ANY_THREAD ? work.get() : DeepStack.run(work);
  }
}
