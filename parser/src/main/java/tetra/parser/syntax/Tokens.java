package tetra.parser.syntax;

import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import tetra.parser.text.Span;

/** Makes and measures tokens. One that the parser supplies in a repair has no width. */
public final class Tokens {
  private Tokens() {}

  public static Token of(int type, Span span, String text) {
    CommonToken token = new CommonToken(type, text);
    token.setStartIndex(span.start());
    token.setStopIndex(span.end() - 1);
    return token;
  }

  public static Token supplied(int type, int offset) {
    return of(type, Span.at(offset), "");
  }

  public static Token retyped(Token token, int type) {
    return of(type, span(token), token.getText());
  }

  public static int end(Token token) {
    return token.getStopIndex() + 1;
  }

  /** Without the end of the text. */
  public static List<Span> spans(List<Token> tokens) {
    return tokens.stream().filter(token -> token.getType() != Token.EOF).map(Tokens::span).toList();
  }

  public static Span span(Token token) {
    return new Span(token.getStartIndex(), end(token));
  }
}
