package tetra.parser.syntax;

import java.util.Objects;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.TokenStream;
import org.jspecify.annotations.Nullable;

/**
 * The base of a generated parser whose actions word its errors and repair its {@link TokenQueue},
 * so that ANTLR's own messages, recovery and parse tree have no part in it.
 */
public abstract class QueueParser extends Parser {
  protected final TokenQueue queue;
  private @Nullable SyntaxErrors errors;

  protected QueueParser(TokenStream input) {
    super(input);
    queue = (TokenQueue) input;
    setBuildParseTree(false);
    setErrorHandler(new BailErrorStrategy());
    removeErrorListeners();
  }

  /** Call this before any rule, since the generated constructor takes only the tokens. */
  public void reportTo(SyntaxErrors sink) {
    errors = sink;
  }

  protected final SyntaxErrors errors() {
    return Objects.requireNonNull(errors);
  }

  /** The type of the current token. */
  protected final int next() {
    return queue.current().getType();
  }
}
