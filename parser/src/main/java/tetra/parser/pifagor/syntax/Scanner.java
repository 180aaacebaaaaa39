package tetra.parser.pifagor.syntax;

import static tetra.parser.pifagor.syntax.PifagorParser.BIND_RIGHT;
import static tetra.parser.pifagor.syntax.PifagorParser.BLOCK;
import static tetra.parser.pifagor.syntax.PifagorParser.BLOCK_COMMENT;
import static tetra.parser.pifagor.syntax.PifagorParser.BOOL;
import static tetra.parser.pifagor.syntax.PifagorParser.BREAK;
import static tetra.parser.pifagor.syntax.PifagorParser.CHAR;
import static tetra.parser.pifagor.syntax.PifagorParser.CONST;
import static tetra.parser.pifagor.syntax.PifagorParser.ELSE;
import static tetra.parser.pifagor.syntax.PifagorParser.FLOAT;
import static tetra.parser.pifagor.syntax.PifagorParser.FUNCDEF;
import static tetra.parser.pifagor.syntax.PifagorParser.INT;
import static tetra.parser.pifagor.syntax.PifagorParser.LINE_COMMENT;
import static tetra.parser.pifagor.syntax.PifagorParser.OPEN_CHAR;
import static tetra.parser.pifagor.syntax.PifagorParser.OPEN_COMMENT;
import static tetra.parser.pifagor.syntax.PifagorParser.OPEN_STRING;
import static tetra.parser.pifagor.syntax.PifagorParser.OTHER;
import static tetra.parser.pifagor.syntax.PifagorParser.PREFUNC;
import static tetra.parser.pifagor.syntax.PifagorParser.RETURN;
import static tetra.parser.pifagor.syntax.PifagorParser.SIGN;
import static tetra.parser.pifagor.syntax.PifagorParser.SIGN_THEN_BIND;
import static tetra.parser.pifagor.syntax.PifagorParser.STRING;
import static tetra.parser.pifagor.syntax.PifagorParser.TYPEDEF;
import static tetra.parser.pifagor.syntax.PifagorParser.TYPOGRAPHIC_CHAR;
import static tetra.parser.pifagor.syntax.PifagorParser.TYPOGRAPHIC_STRING;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import tetra.parser.model.Highlight;
import tetra.parser.model.Role;
import tetra.parser.syntax.FoldedChars;
import tetra.parser.syntax.Lookalikes;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.syntax.Tokens;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/** Reads tokens, checks and decodes literals, and turns a misspelt token into the one meant. */
final class Scanner {
  private static final String ESCAPES = "ntvbrf0s\\'\"";
  private static final String ESCAPED = "\n\t\013\b\r\f\0 \\'\"";
  private static final int END_OF_FILE_MARK = 0x1A;
  private static final int DIGITS_THAT_ALWAYS_FIT = 9;

  final PifagorLexer lexer;
  final List<Token> tokens = new ArrayList<>();
  final List<Highlight> highlights = new ArrayList<>();
  final List<Span> comments = new ArrayList<>();
  private final String text;
  private final int end;
  private final SyntaxErrors errors;

  Scanner(Location input, SyntaxErrors errors) {
    this.text = input.source().text();
    this.end = input.span().end();
    this.errors = errors;
    lexer = new PifagorLexer(new FoldedChars(text, input.span()));
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      read(token);
    }
    tokens.add(Tokens.supplied(Token.EOF, end));
  }

  private void read(Token token) {
    switch (token.getType()) {
      case LINE_COMMENT, BLOCK_COMMENT -> comment(token);
      case OPEN_COMMENT -> {
        comment(token);
        int start = token.getStartIndex();
        errors.report(new Span(start, start + 2), "syntax.unclosed-comment", "*/");
        errors.loseTrack(Tokens.span(token));
      }
      case STRING, CHAR -> quoted(token);
      case OPEN_STRING, TYPOGRAPHIC_STRING -> misquoted(token, STRING, "\"");
      case OPEN_CHAR, TYPOGRAPHIC_CHAR -> misquoted(token, CHAR, "'");
      case OTHER -> other(token);
      case SIGN_THEN_BIND -> {
        Span sign = new Span(token.getStartIndex(), Tokens.end(token) - 2);
        add(inAscii(Tokens.of(SIGN, sign, text.substring(sign.start(), sign.end()))));
        add(Tokens.of(BIND_RIGHT, new Span(sign.end(), Tokens.end(token)), ">>"));
      }
      default -> add(inAscii(token));
    }
  }

  private void comment(Token token) {
    comments.add(Tokens.span(token));
    highlight(token, Role.COMMENT);
  }

  private void add(Token token) {
    switch (token.getType()) {
      case INT, FLOAT -> highlight(token, Role.NUMBER);
      case STRING, CHAR -> highlight(token, Role.STRING);
      case BLOCK, BREAK, CONST, ELSE, FUNCDEF, PREFUNC, RETURN, TYPEDEF, BOOL ->
          highlight(token, Role.KEYWORD);
      default -> {}
    }
    tokens.add(inRange(token) ? token : Tokens.of(token.getType(), Tokens.span(token), "0"));
  }

  private void highlight(Token token, Role role) {
    highlights.add(new Highlight(Tokens.span(token), role, false, false));
  }

  private boolean inRange(Token token) {
    boolean longInteger =
        token.getType() == INT
            && Tokens.end(token) - token.getStartIndex() > DIGITS_THAT_ALWAYS_FIT;
    if (!longInteger && token.getType() != FLOAT) {
      return true;
    }
    double value = Double.parseDouble(token.getText());
    boolean fits =
        longInteger
            ? value >= Integer.MIN_VALUE && value <= Integer.MAX_VALUE
            : Double.isFinite(value);
    if (!fits) {
      errors.report(
          Tokens.span(token), longInteger ? "pifagor.integer-range" : "pifagor.float-range");
    }
    return fits;
  }

  private Token inAscii(Token token) {
    for (int i = token.getStartIndex(); i <= token.getStopIndex(); i++) {
      if (text.charAt(i) >= 128) {
        String plain = Lookalikes.plain(token.getText());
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
    Token meant = new PifagorLexer(new FoldedChars(plain, new Span(0, plain.length()))).nextToken();
    return Tokens.of(meant.getType(), span, meant.getText());
  }

  private void other(Token token) {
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
        errors.report(Lookalikes.stray(errors.at(span)));
      }
      return;
    }
    Token respelt = respelt(span, start, meant);
    if (respelt.getType() != OPEN_STRING && respelt.getType() != OPEN_CHAR) {
      add(respelt);
    }
  }

  private void quoted(Token token) {
    StringBuilder value = new StringBuilder();
    for (int i = token.getStartIndex() + 1; i < token.getStopIndex(); i++) {
      char c = text.charAt(i);
      if (c == '\\') {
        int escape = ESCAPES.indexOf(text.charAt(++i));
        if (escape < 0) {
          Span span = new Span(i - 1, text.offsetByCodePoints(i, 1));
          errors.report(span, "pifagor.escape", errors.at(span).text());
        } else {
          c = ESCAPED.charAt(escape);
        }
      }
      value.append(c);
    }
    Span span = Tokens.span(token);
    if (token.getType() == CHAR && value.codePointCount(0, value.length()) != 1) {
      errors.report(span, "pifagor.character-length");
    }
    add(Tokens.of(token.getType(), span, value.toString()));
  }

  /** A literal that lacks its closing quote, or has a typographic one at either end. */
  private void misquoted(Token token, int type, String quote) {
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
      errors.loseTrack(span);
    } else {
      String plain = quote + text.substring(start + 1, closer) + quote;
      errors.report(Lookalikes.mistaken(errors.at(span), opensWell ? closer : start, plain));
      lexer.getInputStream().seek(span.end());
    }
    add(Tokens.of(type, span, ""));
  }
}
