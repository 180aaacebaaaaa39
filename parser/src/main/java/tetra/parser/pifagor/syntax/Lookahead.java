package tetra.parser.pifagor.syntax;

import static tetra.parser.pifagor.syntax.PifagorParser.ASYNC;
import static tetra.parser.pifagor.syntax.PifagorParser.BIND_LEFT;
import static tetra.parser.pifagor.syntax.PifagorParser.BIND_RIGHT;
import static tetra.parser.pifagor.syntax.PifagorParser.BLOCK;
import static tetra.parser.pifagor.syntax.PifagorParser.BREAK;
import static tetra.parser.pifagor.syntax.PifagorParser.CARET;
import static tetra.parser.pifagor.syntax.PifagorParser.CLOSE_CURLY;
import static tetra.parser.pifagor.syntax.PifagorParser.CLOSE_SQUARE;
import static tetra.parser.pifagor.syntax.PifagorParser.COLON;
import static tetra.parser.pifagor.syntax.PifagorParser.CONST;
import static tetra.parser.pifagor.syntax.PifagorParser.ELSE;
import static tetra.parser.pifagor.syntax.PifagorParser.FLOAT;
import static tetra.parser.pifagor.syntax.PifagorParser.IMPORT;
import static tetra.parser.pifagor.syntax.PifagorParser.INT;
import static tetra.parser.pifagor.syntax.PifagorParser.NAME;
import static tetra.parser.pifagor.syntax.PifagorParser.OPEN_CURLY;
import static tetra.parser.pifagor.syntax.PifagorParser.OPEN_ROUND;
import static tetra.parser.pifagor.syntax.PifagorParser.OPEN_SQUARE;
import static tetra.parser.pifagor.syntax.PifagorParser.RANK;
import static tetra.parser.pifagor.syntax.PifagorParser.RETURN;
import static tetra.parser.pifagor.syntax.PifagorParser.TARGET;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import tetra.parser.message.Diagnostic;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.syntax.Tokens;
import tetra.parser.text.Span;

/**
 * Marks the tokens whose role depends on the adjacent tokens, so that the grammar needs no
 * lookahead.
 */
final class Lookahead {
  private final List<Token> tokens;
  private final SyntaxErrors errors;
  private final List<Token> marked;
  private int depth;
  private int unopenedBraces;

  private Lookahead(List<Token> tokens, SyntaxErrors errors) {
    this.tokens = tokens;
    this.errors = errors;
    marked = new ArrayList<>(tokens.size());
  }

  static List<Token> mark(List<Token> tokens, SyntaxErrors errors) {
    return new Lookahead(tokens, errors).markAll();
  }

  private List<Token> markAll() {
    for (Token token : tokens) {
      if (token.getType() == CLOSE_CURLY) {
        unopenedBraces++;
      }
      if (token.getType() == OPEN_CURLY) {
        unopenedBraces--;
      }
    }
    int next = 0;
    while (next < tokens.size()) {
      int type = type(next);
      if (type == NAME || type == RETURN || type == BREAK) {
        next = word(next);
      } else {
        if (type == OPEN_CURLY) {
          depth++;
        }
        if (type == CLOSE_CURLY) {
          depth--;
        }
        marked.add(tokens.get(next++));
      }
      if (unopenedBraces > 0) {
        openForgottenBody(next);
      }
    }
    return marked;
  }

  private int word(int index) {
    Token word = tokens.get(index);
    int rankLength = type(index) == NAME ? rankLength(index + 1) : 0;
    boolean beforeArrow = type(index + 1 + rankLength) == BIND_LEFT;
    if (!beforeArrow && type(index - 1) != BIND_RIGHT) {
      marked.add(
          isAsync(index)
              ? Tokens.retyped(word, ASYNC)
              : isImport(index) ? Tokens.retyped(word, IMPORT) : word);
      return index + 1;
    }
    marked.add(beforeArrow ? Tokens.retyped(word, TARGET) : word);
    if (rankLength > 0) {
      Token inside = tokens.get(index + 2);
      boolean number = inside.getType() == INT || inside.getType() == FLOAT;
      if (rankLength == 3 && !number) {
        errors.report(Tokens.span(inside), "pifagor.rank-number");
      }
      Span span =
          new Span(
              tokens.get(index + 1).getStartIndex(), Tokens.end(tokens.get(index + rankLength)));
      marked.add(Tokens.of(RANK, span, number ? inside.getText() : "0"));
    }
    return index + 1 + rankLength;
  }

  private int rankLength(int open) {
    if (type(open) != OPEN_SQUARE) {
      return 0;
    }
    int inside = type(open + 1);
    if (inside == CLOSE_SQUARE) {
      return 2;
    }
    boolean meantAsRank =
        inside == INT || inside == FLOAT || (inside == NAME && type(open + 3) == BIND_LEFT);
    return meantAsRank && type(open + 2) == CLOSE_SQUARE ? 3 : 0;
  }

  private boolean isAsync(int index) {
    if (type(index + 1) != OPEN_ROUND) {
      return false;
    }
    String word = tokens.get(index).getText();
    return word.equals("async") || word.equals("asynch") || word.equals("asynclist");
  }

  private boolean isImport(int index) {
    int before = type(index - 1);
    boolean operand =
        before == COLON
            || before == CARET
            || before == ELSE
            || before == BIND_LEFT
            || before == CONST;
    return type(index + 1) == NAME
        && depth <= 0
        && !operand
        && tokens.get(index).getText().equals("import")
        && PifagorBrackets.type(marked, marked.size() - 1) != IMPORT
        && type(index + 2 + rankLength(index + 2)) != BIND_LEFT
        && !isAsync(index + 1)
        && !tokens.get(index + 1).getText().equals("import");
  }

  /** Without its brace, a body's statements would be taken for top-level definitions. */
  private void openForgottenBody(int next) {
    Token last = tokens.get(next - 1);
    boolean parameterFollows =
        type(next) == NAME
            && type(next + 1) != BIND_LEFT
            && type(next - 1) != NAME
            && type(next - 1) != BLOCK;
    if (type(next) != OPEN_CURLY
        && !parameterFollows
        && PifagorBrackets.endsHeader(marked, marked.size() - 1)) {
      Diagnostic error = errors.error(Tokens.span(last), "pifagor.missing-body", last.getText());
      errors.report(QuickFixes.insert(error, Tokens.end(last), " {"));
      marked.add(Tokens.supplied(OPEN_CURLY, Tokens.end(last)));
      unopenedBraces--;
      depth++;
    }
  }

  private int type(int index) {
    return PifagorBrackets.type(tokens, index);
  }
}
