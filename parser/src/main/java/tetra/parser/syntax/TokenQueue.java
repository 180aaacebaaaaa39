package tetra.parser.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;

/** The input of a parser that never goes back, and that may put tokens in as it repairs. */
public final class TokenQueue implements TokenStream {
  private final List<Token> tokens;
  private final TokenSource lexer;
  private final List<Token> supplied = new ArrayList<>();
  private int index;
  private Token current;
  private Token previous;

  /** The last of the tokens must be the end of the input. */
  public TokenQueue(List<Token> tokens, TokenSource lexer) {
    this.tokens = tokens;
    this.lexer = lexer;
    current = tokens.get(0);
    previous = Tokens.supplied(Token.INVALID_TYPE, current.getStartIndex());
  }

  public Token current() {
    return current;
  }

  /** At the start, a token with no type and no width. */
  public Token previous() {
    return previous;
  }

  /** Makes a token with no width the current one. */
  public void supply(int type) {
    current = Tokens.supplied(type, current.getStartIndex());
    supplied.add(0, current);
  }

  @Override
  public void consume() {
    previous = current;
    if (supplied.isEmpty()) {
      index++;
    } else {
      supplied.remove(0);
    }
    current = ahead(0);
  }

  private Token ahead(int count) {
    return count < supplied.size() ? supplied.get(count) : get(index + count - supplied.size());
  }

  @Override
  public Token LT(int k) {
    if (k == 1) {
      return current;
    }
    return k < 0 ? previous : ahead(k - 1);
  }

  @Override
  public int LA(int k) {
    return LT(k).getType();
  }

  @Override
  public Token get(int at) {
    return tokens.get(Math.min(at, tokens.size() - 1));
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public int size() {
    return tokens.size();
  }

  @Override
  public int mark() {
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public void seek(int to) {
    throw new UnsupportedOperationException("The grammar must decide on one token");
  }

  @Override
  public TokenSource getTokenSource() {
    return lexer;
  }

  @Override
  public String getSourceName() {
    return lexer.getSourceName();
  }

  @Override
  public String getText() {
    return getText(tokens.get(0), get(tokens.size()));
  }

  @Override
  public String getText(Interval interval) {
    return getText(get(interval.a), get(interval.b));
  }

  @Override
  public String getText(RuleContext context) {
    return context.getText();
  }

  @Override
  public String getText(Token first, Token last) {
    return lexer.getInputStream().getText(Interval.of(first.getStartIndex(), last.getStopIndex()));
  }
}
