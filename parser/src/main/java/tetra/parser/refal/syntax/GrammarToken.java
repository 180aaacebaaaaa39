package tetra.parser.refal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.RefalToken.Kind;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.syntax.Tokens;

/** A token as the grammar sees it, where what follows may have settled its type. */
final class GrammarToken extends CommonToken {
  private static final long serialVersionUID = 1L;
  private static final int MAX_BLOCK_DEPTH = 200;

  final transient RefalToken lexeme;

  private GrammarToken(RefalToken lexeme) {
    super(typeOf(lexeme.kind()));
    this.lexeme = lexeme;
    setStartIndex(lexeme.span().start());
    setStopIndex(lexeme.span().end() - 1);
  }

  /** Leaves out the comments, and adds the end of the input. */
  static List<Token> listOf(List<RefalToken> lexemes, int end, SyntaxErrors errors) {
    List<Token> tokens = new ArrayList<>(lexemes.size() + 1);
    GrammarToken previous = null;
    GrammarToken comma = null;
    GrammarToken commaBeforeColon = null;
    int depth = 0;
    for (RefalToken lexeme : lexemes) {
      if (lexeme.isComment()) {
        continue;
      }
      GrammarToken token = new GrammarToken(lexeme);
      if (lexeme.is(Kind.OPEN_BRACE) && previous != null && previous.type == RefalParser.NAME) {
        previous.type = RefalParser.FUNCTION_NAME;
        depth = 0;
      } else if (lexeme.is(Kind.OPEN_BRACE) && ++depth > MAX_BLOCK_DEPTH) {
        errors.report(lexeme.span(), "refal.deep-block", MAX_BLOCK_DEPTH);
      } else if (lexeme.is(Kind.OPEN_BRACE) && commaBeforeColon != null) {
        commaBeforeColon.type = RefalParser.BLOCK_COMMA;
      } else if (lexeme.is(Kind.CLOSE_BRACE)) {
        depth = Math.max(0, depth - 1);
      }
      commaBeforeColon = lexeme.is(Kind.COLON) ? comma : null;
      if (token.type != RefalParser.ITEM && token.type != RefalParser.NAME) {
        comma = lexeme.is(Kind.COMMA) ? token : null;
      }
      tokens.add(token);
      previous = token;
    }
    tokens.add(Tokens.supplied(Token.EOF, end));
    return tokens;
  }

  private static int typeOf(Kind kind) {
    return switch (kind) {
      case IDENTIFIER -> RefalParser.NAME;
      case OPEN_BRACE -> RefalParser.OPEN_BRACE;
      case CLOSE_BRACE -> RefalParser.CLOSE_BRACE;
      case EQUALS -> RefalParser.EQUALS;
      case COMMA -> RefalParser.COMMA;
      case COLON -> RefalParser.COLON;
      case SEMICOLON -> RefalParser.SEMICOLON;
      case ENTRY -> RefalParser.ENTRY;
      case EXTERN -> RefalParser.EXTERN;
      default -> RefalParser.ITEM;
    };
  }
}
