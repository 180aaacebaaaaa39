package tetra.parser.pifagor.syntax;

import static tetra.parser.pifagor.syntax.PifagorParser.CARET;
import static tetra.parser.pifagor.syntax.PifagorParser.CLOSE_CURLY;
import static tetra.parser.pifagor.syntax.PifagorParser.CLOSE_ROUND;
import static tetra.parser.pifagor.syntax.PifagorParser.CLOSE_SQUARE;
import static tetra.parser.pifagor.syntax.PifagorParser.COLON;
import static tetra.parser.pifagor.syntax.PifagorParser.COMMA;
import static tetra.parser.pifagor.syntax.PifagorParser.NAME;
import static tetra.parser.pifagor.syntax.PifagorParser.OPEN_CURLY;
import static tetra.parser.pifagor.syntax.PifagorParser.OPEN_ROUND;
import static tetra.parser.pifagor.syntax.PifagorParser.OPEN_SQUARE;
import static tetra.parser.pifagor.syntax.PifagorParser.SEMICOLON;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import tetra.parser.analysis.Sorted;
import tetra.parser.model.Lexeme;
import tetra.parser.model.Lexeme.Gap;
import tetra.parser.model.Lexeme.Shape;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.syntax.Tokens;

/** Pifagor's spacing. The text is scanned again, since a parsed file does not keep its tokens. */
public final class PifagorLexemes {
  private final List<Token> tokens;
  private final List<Expr> elements;
  private final List<Lexeme> lexemes = new ArrayList<>();
  private final Deque<Shape> open = new ArrayDeque<>();

  private PifagorLexemes(List<Token> tokens, List<Expr> elements) {
    this.tokens = tokens;
    this.elements = elements;
  }

  public static List<Lexeme> of(Syntax syntax) {
    Scanner scanner = new Scanner(syntax.text(), new SyntaxErrors(syntax.text(), ""));
    return Lexeme.inTextOrder(
        new PifagorLexemes(scanner.tokens, syntax.elements()).classify(), scanner.commentLexemes());
  }

  private List<Lexeme> classify() {
    for (int i = 0; type(i) != Token.EOF; i++) {
      Shape shape = shape(i);
      Lexeme lexeme = new Lexeme(Tokens.span(tokens.get(i)), shape, gap(i, shape));
      lexemes.add(lexeme);
      if (lexeme.opens()) {
        open.push(shape);
      } else if (lexeme.closes()) {
        open.poll();
      }
    }
    return lexemes;
  }

  private Shape shape(int index) {
    return switch (type(index)) {
      case OPEN_CURLY ->
          PifagorBrackets.endsHeader(tokens, index - 1) ? Shape.OPEN_BODY : Shape.OPEN;
      case OPEN_ROUND, OPEN_SQUARE -> Shape.OPEN;
      case CLOSE_ROUND, CLOSE_SQUARE, CLOSE_CURLY -> Shape.CLOSE;
      case COMMA, SEMICOLON -> Shape.SEPARATOR;
      default -> Shape.WORD;
    };
  }

  private Gap gap(int index, Shape shape) {
    if (index == 0 || shape == Shape.SEPARATOR) {
      return Gap.NONE;
    }
    if (open.isEmpty() && startsDefinition(index)) {
      return Gap.NEW_LINE;
    }
    if (shape == Shape.OPEN_BODY) {
      return Gap.SAME_LINE;
    }
    Lexeme previous = lexemes.get(index - 1);
    if (shape == Shape.CLOSE) {
      return open.peek() == Shape.OPEN_BODY && !previous.opens() ? Gap.SPACE : Gap.NONE;
    }
    boolean rankOrAsync = shape == Shape.OPEN && type(index - 1) == NAME;
    boolean tight =
        previous.shape() == Shape.OPEN || rankOrAsync || applies(index) || applies(index - 1);
    return tight ? Gap.NONE : Gap.SPACE;
  }

  /** Semicolons between definitions are optional, and an import has no node in the tree. */
  private boolean startsDefinition(int index) {
    int end = Tokens.end(tokens.get(index - 1));
    Optional<Expr> around =
        Sorted.at(elements, Expr::span, end - 1).filter(element -> element.span().end() >= end);
    if (around.isPresent()) {
      return around.get().span().end() == end;
    }
    boolean afterImported = type(index - 1) == NAME && lexemes.get(index - 1).before() == Gap.SPACE;
    return type(index - 1) == SEMICOLON || afterImported;
  }

  private boolean applies(int index) {
    return type(index) == COLON || type(index) == CARET;
  }

  private int type(int index) {
    return PifagorBrackets.type(tokens, index);
  }
}
