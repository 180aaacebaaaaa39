package tetra.parser.syntax;

import java.util.List;
import org.antlr.v4.runtime.Token;

/** What {@link BracketRepair} must know about a language. */
public interface BracketStyle {
  /** Each opening bracket followed by its closing one, as in {@code ()[]}. */
  String spellings();

  /** The position in {@link #spellings()} of a token type, or -1 if it is no bracket. */
  int bracketOf(int tokenType);

  int tokenTypeOf(int bracket);

  /** Whether the token ends a statement that the bracket at {@code opener} cannot hold. */
  boolean interrupts(List<Token> tokens, int opener, int index);

  /** Whether, to judge by the layout, a top-level definition starts at the token. */
  boolean startsDefinition(List<Token> tokens, int index, TokenLines layout);
}
