package tetra.parser.refal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import tetra.parser.refal.tree.Keyword;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.RefalToken.Kind;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.syntax.Tokens;
import tetra.parser.text.Location;

/** A token as the grammar sees it, where what follows may have settled its type. */
final class GrammarToken extends CommonToken {
  private static final long serialVersionUID = 1L;
  private static final int MAX_BLOCK_DEPTH = 200;

  final transient RefalToken lexeme;

  private GrammarToken(RefalToken lexeme) {
    super(typeOf(lexeme));
    this.lexeme = lexeme;
    setStartIndex(lexeme.span().start());
    setStopIndex(lexeme.span().end() - 1);
  }

  /** Leaves out the comments and what is nested too deep, and adds the end of the input. */
  static List<Token> listOf(
      List<RefalToken> lexemes, Location text, boolean wholeFile, SyntaxErrors errors) {
    List<GrammarToken> code = new ArrayList<>(lexemes.size());
    for (RefalToken lexeme : lexemes) {
      if (!lexeme.isComment()) {
        code.add(new GrammarToken(lexeme));
      }
    }
    BitSet closed = closedBraces(code);
    List<Token> tokens = new ArrayList<>(code.size() + 1);
    int depth = 0;
    boolean inClosedBody = false;
    for (int i = 0; i < code.size(); i++) {
      GrammarToken token = code.get(i);
      boolean opens = token.type == RefalParser.OPEN_BRACE;
      if (opens
          && wholeFile
          && typeAt(code, i - 1) == RefalParser.NAME
          && (depth == 0 || (!inClosedBody && looksLikeDefinition(code, i - 1, text)))) {
        code.get(i - 1).type = RefalParser.FUNCTION_NAME;
        depth = 0;
      } else if (opens && typeAt(code, i - 1) == RefalParser.COLON) {
        code.get(i - 1).type = RefalParser.BLOCK_COLON;
      } else if (token.lexeme.is(Kind.KEYWORD)) {
        depth = 0;
        int after = typeAt(code, i + 2);
        if (token.type == RefalParser.ENTRY
            && (after == RefalParser.COMMA || after == RefalParser.SEMICOLON)
            && typeAt(code, i + 1) == RefalParser.NAME) {
          token.type = RefalParser.LIST;
        }
      } else if (token.type == RefalParser.CLOSE_BRACE) {
        depth = Math.max(0, depth - 1);
      }
      if (depth <= MAX_BLOCK_DEPTH) {
        tokens.add(token);
      }
      if (opens && depth == MAX_BLOCK_DEPTH) {
        errors.report(token.lexeme.span(), "refal.deep-block", MAX_BLOCK_DEPTH);
      }
      if (opens && depth++ == 0) {
        inClosedBody = closed.get(i);
      }
    }
    tokens.add(Tokens.supplied(Token.EOF, text.span().end()));
    return tokens;
  }

  /** The opening braces that have a partner before the next keyword, which no body can hold. */
  private static BitSet closedBraces(List<GrammarToken> code) {
    BitSet closed = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < code.size(); i++) {
      Kind kind = code.get(i).lexeme.kind();
      if (kind == Kind.OPEN_BRACE) {
        open.push(i);
      } else if (kind == Kind.CLOSE_BRACE && !open.isEmpty()) {
        closed.set(open.pop());
      } else if (kind == Kind.KEYWORD) {
        open.clear();
      }
    }
    return closed;
  }

  /** In a body that is never closed, tells the next function from a word before a nested one. */
  private static boolean looksLikeDefinition(List<GrammarToken> code, int name, Location text) {
    int before = typeAt(code, name - 1);
    char previous = text.source().text().charAt(code.get(name).getStartIndex() - 1);
    return before == RefalParser.SEMICOLON
        || before == RefalParser.CLOSE_BRACE
        || previous == '\n'
        || previous == '\r';
  }

  private static int typeAt(List<GrammarToken> code, int index) {
    return index >= 0 && index < code.size() ? code.get(index).type : Token.EOF;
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
