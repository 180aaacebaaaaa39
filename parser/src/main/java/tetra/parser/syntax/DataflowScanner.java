package tetra.parser.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import tetra.parser.model.Highlight;
import tetra.parser.model.Lexeme;
import tetra.parser.model.Role;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** The literals, comments and look-alike characters that Pifagor and Smile read in the same way. */
public abstract class DataflowScanner {
  private static final String ESCAPES = "ntvbrf0s\\'\"";
  private static final String ESCAPED = "\n\t\013\b\r\f\0 \\'\"";
  private static final int END_OF_FILE_MARK = 0x1A;
  private static final int DIGITS_THAT_ALWAYS_FIT = 9;

  public final Lexer lexer;
  public final List<Token> tokens = new ArrayList<>();
  public final List<Highlight> highlights = new ArrayList<>();
  public final List<Span> comments = new ArrayList<>();
  protected final String text;
  protected final SyntaxErrors errors;
  private final AsciiCharStream input;
  private final int textStart;
  private int end;
  private final String area;
  private final Function<CharStream, Lexer> lexers;

  /** The messages about wrong literals come from the catalogue {@code area}. */
  protected DataflowScanner(
      Source source, SyntaxErrors errors, String area, Function<CharStream, Lexer> lexers) {
    this.area = area;
    this.text = source.text();
    this.errors = errors;
    this.lexers = lexers;
    textStart = source.start();
    input = new AsciiCharStream(text, Span.at(0));
    lexer = lexers.apply(input);
  }

  /** Takes a token as the lexer gives it. */
  protected abstract void read(Token token);

  /** Takes a token that is fit for the parser. */
  protected abstract void add(Token token);

  /** Handles a backslash before a character that has no special meaning. */
  protected abstract void unknownEscape(Span span);

  protected final void readAll(List<Span> parts) {
    for (Span part : parts) {
      end = part.end();
      lexer.reset();
      input.skipTo(new Span(Math.min(end, Math.max(part.start(), textStart)), end));
      for (Token token = lexer.nextToken();
          token.getType() != Token.EOF;
          token = lexer.nextToken()) {
        read(token);
      }
    }
    tokens.add(Tokens.supplied(Token.EOF, end));
  }

  public final List<Lexeme> commentLexemes() {
    return comments.stream()
        .map(span -> Lexeme.comment(span, text.startsWith("//", span.start()), Lexeme.Indent.AUTO))
        .toList();
  }

  protected final void comment(Token token) {
    comments.add(Tokens.span(token));
    highlight(token, Role.COMMENT);
  }

  protected final void openComment(Token token) {
    comment(token);
    int start = token.getStartIndex();
    errors.report(new Span(start, start + 2), "syntax.unclosed-comment", "*/");
    errors.suppressIn(Tokens.span(token));
  }

  protected final void highlight(Token token, Role role) {
    highlights.add(new Highlight(Tokens.span(token), role, false, false));
  }

  /** Splits a sign from the {@code >>} that follows it. */
  protected final void signThenBind(Token token, int signType, int bindType) {
    Span sign = new Span(token.getStartIndex(), Tokens.end(token) - 2);
    add(inAscii(Tokens.of(signType, sign, text.substring(sign.start(), sign.end()))));
    add(Tokens.of(bindType, new Span(sign.end(), Tokens.end(token)), ">>"));
  }

  /** The number, or a zero and an error if it is too large. */
  protected final Token inRange(Token number, boolean integer) {
    if (integer && Tokens.end(number) - number.getStartIndex() <= DIGITS_THAT_ALWAYS_FIT) {
      return number;
    }
    double value = Double.parseDouble(number.getText());
    if (integer
        ? value >= Integer.MIN_VALUE && value <= Integer.MAX_VALUE
        : Double.isFinite(value)) {
      return number;
    }
    errors.report(Tokens.span(number), area + (integer ? ".integer-range" : ".float-range"));
    return Tokens.of(number.getType(), Tokens.span(number), "0");
  }

  protected final Token inAscii(Token token) {
    for (int i = token.getStartIndex(); i <= token.getStopIndex(); i++) {
      if (text.charAt(i) >= 128) {
        String plain = Lookalikes.toAscii(token.getText());
        if (plain != null) {
          return respelt(Tokens.span(token), i, plain);
        }
        errors.report(Lookalikes.foreignName(errors.at(Tokens.span(token))));
        break;
      }
    }
    return token;
  }

  private Token respelt(Span span, int culprit, String plain) {
    errors.report(Lookalikes.mistaken(errors.at(span), culprit, plain));
    Token meant = lexers.apply(new AsciiCharStream(plain, new Span(0, plain.length()))).nextToken();
    return Tokens.of(meant.getType(), span, meant.getText());
  }

  /** A character that starts no token. */
  protected final void other(Token token) {
    int start = token.getStartIndex();
    int c = text.codePointAt(start);
    Span span = new Span(start, Math.min(end, start + Character.charCount(c)));
    lexer.getInputStream().seek(span.end());
    // Word processors turn the binding arrows into guillemets.
    String meant =
        switch (c) {
          case '«' -> "<<";
          case '»' -> ">>";
          default -> Lookalikes.meant(c);
        };
    if (meant == null) {
      if (c != END_OF_FILE_MARK || !text.substring(span.end(), end).isBlank()) {
        errors.report(Lookalikes.strayCharacterError(errors.at(span)));
      }
      return;
    }
    Token respelt = respelt(span, start, meant);
    if (!meant.equals("\"") && !meant.equals("'")) {
      add(respelt);
    }
  }

  /** Adds a string or a character as a token whose text is its value. */
  protected final void quoted(Token token, boolean character) {
    StringBuilder value = new StringBuilder();
    for (int i = token.getStartIndex() + 1; i < token.getStopIndex(); i++) {
      char c = text.charAt(i);
      if (c == '\\') {
        c = text.charAt(++i);
        int escape = ESCAPES.indexOf(c);
        if (escape < 0) {
          unknownEscape(new Span(i - 1, text.offsetByCodePoints(i, 1)));
        } else {
          c = ESCAPED.charAt(escape);
        }
      }
      value.append(c);
    }
    Span span = Tokens.span(token);
    if (character && value.codePointCount(0, value.length()) != 1) {
      errors.report(span, area + ".character-length");
    }
    add(Tokens.of(token.getType(), span, value.toString()));
  }

  /** A literal that lacks its closing quote, or has a typographic one at either end. */
  protected final void misquoted(Token token, int type, String quote) {
    int start = token.getStartIndex();
    boolean opensWell = text.startsWith(quote, start);
    int closer = opensWell ? start + 1 : token.getStopIndex();
    while (opensWell
        && closer <= token.getStopIndex()
        && !quote.equals(Lookalikes.meant(text.charAt(closer)))) {
      closer++;
    }
    Span span = new Span(start, Math.min(closer + 1, Tokens.end(token)));
    if (closer > token.getStopIndex()) {
      errors.report(span, "syntax.unclosed-quote", quote);
      errors.suppressIn(span);
    } else {
      String plain = quote + text.substring(start + 1, closer) + quote;
      errors.report(Lookalikes.mistaken(errors.at(span), opensWell ? closer : start, plain));
      lexer.getInputStream().seek(span.end());
    }
    add(Tokens.of(type, span, ""));
  }
}
