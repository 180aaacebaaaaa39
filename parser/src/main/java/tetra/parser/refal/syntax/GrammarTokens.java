package tetra.parser.refal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.Token;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.RefalToken.Kind;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.syntax.Tokens;
import tetra.parser.text.Location;

/** Prepares the tokens for the grammar, and settles the types that depend on what follows. */
final class GrammarTokens {
  private static final int MAX_BLOCK_DEPTH = 200;

  private final Location text;
  private final boolean wholeFile;
  private final SyntaxErrors errors;
  private final List<GrammarToken> code = new ArrayList<>();
  private final List<Token> tokens = new ArrayList<>();

  /** The opening braces that have a partner before the next keyword, which no body can hold. */
  private final BitSet closed = new BitSet();

  private final Deque<Integer> open = new ArrayDeque<>();
  private int depth;
  private boolean inClosedBody;

  private GrammarTokens(Location text, boolean wholeFile, SyntaxErrors errors) {
    this.text = text;
    this.wholeFile = wholeFile;
    this.errors = errors;
  }

  /** Leaves out the comments and what is nested too deep, and adds the end of the input. */
  static List<Token> of(
      List<RefalToken> lexemes, Location text, boolean wholeFile, SyntaxErrors errors) {
    GrammarTokens list = new GrammarTokens(text, wholeFile, errors);
    for (RefalToken lexeme : lexemes) {
      list.add(lexeme);
    }
    for (int i = 0, count = list.code.size(); i < count; i++) {
      list.settle(i);
    }
    list.tokens.add(Tokens.supplied(Token.EOF, text.span().end()));
    return list.tokens;
  }

  private void add(RefalToken lexeme) {
    if (lexeme.isComment()) {
      return;
    }
    if (lexeme.is(Kind.OPEN_BRACE)) {
      open.push(code.size());
    } else if (lexeme.is(Kind.CLOSE_BRACE) && !open.isEmpty()) {
      closed.set(open.pop());
    } else if (lexeme.is(Kind.KEYWORD)) {
      open.clear();
    }
    code.add(new GrammarToken(lexeme));
  }

  private void settle(int i) {
    GrammarToken token = code.get(i);
    boolean opens = token.getType() == RefalParser.OPEN_BRACE;
    if (opens
        && wholeFile
        && typeAt(i - 1) == RefalParser.NAME
        && (depth == 0 || (!inClosedBody && looksLikeDefinition(i - 1)))) {
      code.get(i - 1).setType(RefalParser.FUNCTION_NAME);
      depth = 0;
    } else if (opens && typeAt(i - 1) == RefalParser.COLON) {
      code.get(i - 1).setType(RefalParser.BLOCK_COLON);
    } else if (token.lexeme.is(Kind.KEYWORD)) {
      depth = 0;
      int after = typeAt(i + 2);
      if (token.getType() == RefalParser.ENTRY
          && (after == RefalParser.COMMA || after == RefalParser.SEMICOLON)
          && typeAt(i + 1) == RefalParser.NAME) {
        token.setType(RefalParser.LIST);
      }
    } else if (token.getType() == RefalParser.CLOSE_BRACE) {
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

  /** In a body that is never closed, tells the next function from a word before a nested one. */
  private boolean looksLikeDefinition(int name) {
    int before = typeAt(name - 1);
    char previous = text.source().text().charAt(code.get(name).getStartIndex() - 1);
    return before == RefalParser.SEMICOLON
        || before == RefalParser.CLOSE_BRACE
        || previous == '\n'
        || previous == '\r';
  }

  private int typeAt(int index) {
    return index >= 0 && index < code.size() ? code.get(index).getType() : Token.EOF;
  }
}
