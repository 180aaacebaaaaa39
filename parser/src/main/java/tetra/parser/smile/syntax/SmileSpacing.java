package tetra.parser.smile.syntax;

import static tetra.parser.smile.syntax.SmileParser.AMPERSAND;
import static tetra.parser.smile.syntax.SmileParser.ARROW;
import static tetra.parser.smile.syntax.SmileParser.AT;
import static tetra.parser.smile.syntax.SmileParser.BIND_LEFT;
import static tetra.parser.smile.syntax.SmileParser.BIND_RIGHT;
import static tetra.parser.smile.syntax.SmileParser.COMMA;
import static tetra.parser.smile.syntax.SmileParser.CONST;
import static tetra.parser.smile.syntax.SmileParser.FUNC;
import static tetra.parser.smile.syntax.SmileParser.NAME;
import static tetra.parser.smile.syntax.SmileParser.SEMICOLON;
import static tetra.parser.smile.syntax.SmileParser.STRING;
import static tetra.parser.smile.syntax.SmileParser.TRANSFORM;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.Token;
import tetra.parser.model.Lexeme;
import tetra.parser.model.Lexeme.Gap;
import tetra.parser.model.Lexeme.Shape;
import tetra.parser.smile.tree.Declaration;
import tetra.parser.smile.tree.Expr;
import tetra.parser.smile.tree.Trees;
import tetra.parser.syntax.Spacing;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.syntax.Tokens;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/** Smile's spacing. Only the tree tells the braces of a body from those of a delay or a type. */
public final class SmileSpacing extends Spacing {
  private final List<Token> tokens;
  private final BitSet declarationEnds = new BitSet();
  private final BitSet bodyOpeners = new BitSet();

  private SmileSpacing(List<Token> tokens, List<Declaration> declarations) {
    this.tokens = tokens;
    declarations.forEach(declaration -> declarationEnds.set(declaration.span().end()));
    BitSet bodyEnds = bodyEnds(declarations);
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      int step = SmileBrackets.step(type(i));
      if (step > 0) {
        open.push(i);
      } else if (step < 0 && !open.isEmpty()) {
        bodyOpeners.set(open.pop(), bodyEnds.get(Tokens.end(tokens.get(i))));
      }
    }
  }

  public static List<Lexeme> of(Syntax syntax, Span part) {
    Scanner scanner =
        new Scanner(syntax.text().source(), List.of(part), new SyntaxErrors(syntax.text(), ""));
    return new SmileSpacing(
            scanner.tokens, TextOrder.within(syntax.declarations(), Declaration::span, part))
        .lexemes(Tokens.spans(scanner.tokens), scanner.commentLexemes());
  }

  private static BitSet bodyEnds(List<Declaration> declarations) {
    BitSet ends = new BitSet();
    Deque<Expr> waiting = new ArrayDeque<>(Trees.roots(declarations));
    while (!waiting.isEmpty()) {
      Expr node = waiting.pop();
      if (node instanceof Expr.Block) {
        ends.set(node.span().end());
      }
      waiting.addAll(Trees.children(node));
    }
    return ends;
  }

  @Override
  protected Shape shape(int index) {
    int step = SmileBrackets.step(type(index));
    if (step != 0) {
      return step < 0 ? Shape.CLOSE : bodyOpeners.get(index) ? Shape.OPEN_BODY : Shape.OPEN;
    }
    return type(index) == COMMA || type(index) == SEMICOLON ? Shape.SEPARATOR : Shape.WORD;
  }

  @Override
  protected boolean startsDefinition(int index) {
    return previous().separates() || declarationEnds.get(previous().span().end());
  }

  @Override
  protected Gap gapBefore(int index) {
    if (shape(index) == Shape.SEPARATOR || previous().shape() == Shape.OPEN) {
      return Gap.NONE;
    }
    int before = type(index - 1);
    boolean afterKeyword =
        before == TRANSFORM || before == CONST || (before == FUNC && isWord(index - 1));
    boolean spaced =
        previous().separates()
            || previous().opens()
            || afterKeyword
            || isInfix(index)
            || isInfix(index - 1)
            || (isWord(index - 1) && isWord(index))
            || (type(index) == AT && type(index - 2) == AMPERSAND && isInfix(index - 2));
    return spaced ? Gap.SPACE : Gap.NONE;
  }

  private boolean isInfix(int index) {
    return switch (type(index)) {
      case BIND_LEFT, BIND_RIGHT, ARROW -> true;
      case AMPERSAND -> type(index - 1) == NAME;
      default -> false;
    };
  }

  private boolean isWord(int index) {
    return type(index) == STRING
        || tokens.get(index).getText().chars().limit(1).anyMatch(Character::isJavaIdentifierPart);
  }

  private int type(int index) {
    return index < 0 ? Token.EOF : tokens.get(index).getType();
  }
}
