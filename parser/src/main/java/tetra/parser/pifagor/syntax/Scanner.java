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

import java.util.List;
import org.antlr.v4.runtime.Token;
import tetra.parser.model.Role;
import tetra.parser.syntax.DataflowScanner;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** Reads tokens, checks and decodes literals, and turns a misspelt token into the one meant. */
final class Scanner extends DataflowScanner {
  Scanner(Source source, List<Span> parts, SyntaxErrors errors) {
    super(source, errors, "pifagor", PifagorLexer::new);
    readAll(parts);
  }

  @Override
  protected void read(Token token) {
    switch (token.getType()) {
      case LINE_COMMENT, BLOCK_COMMENT -> comment(token);
      case OPEN_COMMENT -> openComment(token);
      case STRING, CHAR -> quoted(token, token.getType() == CHAR);
      case OPEN_STRING, TYPOGRAPHIC_STRING -> misquoted(token, STRING, "\"");
      case OPEN_CHAR, TYPOGRAPHIC_CHAR -> misquoted(token, CHAR, "'");
      case OTHER -> other(token);
      case SIGN_THEN_BIND -> signThenBind(token, SIGN, BIND_RIGHT);
      default -> add(inAscii(token));
    }
  }

  @Override
  protected void add(Token token) {
    int type = token.getType();
    switch (type) {
      case INT, FLOAT -> highlight(token, Role.NUMBER);
      case STRING, CHAR -> highlight(token, Role.STRING);
      case BLOCK, BREAK, CONST, ELSE, FUNCDEF, PREFUNC, RETURN, TYPEDEF, BOOL ->
          highlight(token, Role.KEYWORD);
      default -> {}
    }
    tokens.add(type == INT || type == FLOAT ? inRange(token, type == INT) : token);
  }

  @Override
  protected void unknownEscape(Span span) {
    errors.report(span, "pifagor.escape", errors.at(span).text());
  }
}
