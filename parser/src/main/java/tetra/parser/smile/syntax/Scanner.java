package tetra.parser.smile.syntax;

import static tetra.parser.smile.syntax.SmileParser.ANY;
import static tetra.parser.smile.syntax.SmileParser.ATOM;
import static tetra.parser.smile.syntax.SmileParser.BIND_RIGHT;
import static tetra.parser.smile.syntax.SmileParser.BLOCK;
import static tetra.parser.smile.syntax.SmileParser.BLOCK_COMMENT;
import static tetra.parser.smile.syntax.SmileParser.BOOL;
import static tetra.parser.smile.syntax.SmileParser.CHAR;
import static tetra.parser.smile.syntax.SmileParser.CONST;
import static tetra.parser.smile.syntax.SmileParser.CONTAINER;
import static tetra.parser.smile.syntax.SmileParser.EMPTY;
import static tetra.parser.smile.syntax.SmileParser.ERROR_NAME;
import static tetra.parser.smile.syntax.SmileParser.EXIT;
import static tetra.parser.smile.syntax.SmileParser.FLOAT;
import static tetra.parser.smile.syntax.SmileParser.FUNC;
import static tetra.parser.smile.syntax.SmileParser.INT;
import static tetra.parser.smile.syntax.SmileParser.LINE_COMMENT;
import static tetra.parser.smile.syntax.SmileParser.OPEN_CHAR;
import static tetra.parser.smile.syntax.SmileParser.OPEN_COMMENT;
import static tetra.parser.smile.syntax.SmileParser.OPEN_STRING;
import static tetra.parser.smile.syntax.SmileParser.OTHER;
import static tetra.parser.smile.syntax.SmileParser.RESERVED;
import static tetra.parser.smile.syntax.SmileParser.SIGN;
import static tetra.parser.smile.syntax.SmileParser.SIGN_THEN_BIND;
import static tetra.parser.smile.syntax.SmileParser.STRING;
import static tetra.parser.smile.syntax.SmileParser.STRUCT;
import static tetra.parser.smile.syntax.SmileParser.TRANSFORM;
import static tetra.parser.smile.syntax.SmileParser.TUPLE;
import static tetra.parser.smile.syntax.SmileParser.TYPE;
import static tetra.parser.smile.syntax.SmileParser.TYPOGRAPHIC_CHAR;
import static tetra.parser.smile.syntax.SmileParser.TYPOGRAPHIC_STRING;
import static tetra.parser.smile.syntax.SmileParser.UNION;

import java.util.List;
import org.antlr.v4.runtime.Token;
import tetra.parser.model.Highlight;
import tetra.parser.model.Role;
import tetra.parser.syntax.DataflowScanner;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.syntax.Tokens;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** Reads Smile's tokens. */
final class Scanner extends DataflowScanner {

  Scanner(Source source, List<Span> parts, SyntaxErrors errors) {
    super(source, errors, "smile", SmileLexer::new);
    readAll(parts);
  }

  @Override
  protected void read(Token token) {
    switch (token.getType()) {
      case OTHER -> other(token);
      case SIGN_THEN_BIND -> signThenBind(token, SIGN, BIND_RIGHT);
      case OPEN_COMMENT -> openComment(token);
      case LINE_COMMENT, BLOCK_COMMENT -> comment(token);
      case OPEN_CHAR, TYPOGRAPHIC_CHAR -> misquoted(token, CHAR, "'");
      case OPEN_STRING, TYPOGRAPHIC_STRING -> misquoted(token, STRING, "\"");
      case CHAR, STRING -> quoted(token, token.getType() == CHAR);
      default -> add(inAscii(token));
    }
  }

  @Override
  protected void add(Token token) {
    int type = token.getType();
    switch (type) {
      case INT, FLOAT -> highlight(token, Role.NUMBER);
      case STRING, CHAR -> highlight(token, Role.STRING);
      case ANY, BLOCK, BOOL, CONST, EXIT, FUNC, TRANSFORM, RESERVED ->
          highlight(token, Role.KEYWORD);
      case ATOM, CONTAINER, EMPTY, STRUCT, TUPLE, TYPE, UNION ->
          highlights.add(new Highlight(Tokens.span(token), Role.TYPE, false, true));
      case ERROR_NAME ->
          highlights.add(new Highlight(Tokens.span(token), Role.CONSTANT, false, true));
      default -> {}
    }
    tokens.add(type == INT || type == FLOAT ? inRange(token, type == INT) : token);
  }

  @Override
  protected void unknownEscape(Span span) {
    // In Smile it stands for the character itself.
  }
}
