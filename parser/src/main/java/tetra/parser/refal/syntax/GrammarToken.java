package tetra.parser.refal.syntax;

import org.antlr.v4.runtime.CommonToken;
import tetra.parser.refal.tree.Keyword;
import tetra.parser.refal.tree.RefalToken;

/** A token as the grammar sees it, where what follows may have settled its type. */
final class GrammarToken extends CommonToken {
  private static final long serialVersionUID = 1L;

  final transient RefalToken lexeme;

  GrammarToken(RefalToken lexeme) {
    super(typeOf(lexeme));
    this.lexeme = lexeme;
    setStartIndex(lexeme.span().start());
    setStopIndex(lexeme.span().end() - 1);
  }

  private static int typeOf(RefalToken lexeme) {
    return switch (lexeme.kind()) {
      case IDENTIFIER -> RefalParser.NAME;
      case QUOTED_WORD -> RefalParser.QUOTED;
      case OPEN_BRACE -> RefalParser.OPEN_BRACE;
      case CLOSE_BRACE -> RefalParser.CLOSE_BRACE;
      case EQUALS -> RefalParser.EQUALS;
      case COMMA -> RefalParser.COMMA;
      case COLON -> RefalParser.COLON;
      case SEMICOLON -> RefalParser.SEMICOLON;
      case KEYWORD ->
          switch (Keyword.valueOf(lexeme.value())) {
            case ENTRY -> RefalParser.ENTRY;
            case INCLUDE -> RefalParser.INCLUDE;
            case SPEC -> RefalParser.SPEC;
            default -> RefalParser.LIST;
          };
      default -> RefalParser.ITEM;
    };
  }
}
