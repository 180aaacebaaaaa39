package tetra.parser.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.model.Lexeme;
import tetra.parser.model.Lexeme.Gap;
import tetra.parser.model.Lexeme.Indent;
import tetra.parser.model.Lexeme.Shape;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/**
 * Turns a language's tokens into lexemes. It spaces bodies and closing brackets, and asks the
 * language about the rest, token by token in text order.
 */
public abstract class Spacing {
  private final List<Lexeme> code = new ArrayList<>();
  private final Deque<Shape> open = new ArrayDeque<>();

  protected abstract Shape shape(int index);

  /** Asked only outside brackets, and not of the first token or of a separator. */
  protected abstract boolean startsDefinition(int index);

  /** Not asked of the first token, of a closing bracket, or of the brace that opens a body. */
  protected abstract Gap gapBefore(int index);

  /** Asked of the brace that opens a body. If not, {@link #gapBefore} is asked of it after all. */
  protected boolean bodyFollowsOnItsLine(int index) {
    return true;
  }

  protected Indent indent(int index) {
    return Indent.AUTO;
  }

  /** Takes the spans of the tokens. */
  protected final List<Lexeme> lexemes(List<Span> tokens, List<Lexeme> comments) {
    for (int i = 0; i < tokens.size(); i++) {
      Shape shape = shape(i);
      Lexeme lexeme =
          new Lexeme(tokens.get(i), shape, i == 0 ? Gap.NONE : gap(i, shape), indent(i));
      code.add(lexeme);
      if (lexeme.opens()) {
        open.push(shape);
      } else if (lexeme.closes()) {
        open.poll();
      }
    }
    List<Lexeme> all = new ArrayList<>(code.size() + comments.size());
    int taken = 0;
    for (Lexeme comment : comments) {
      int before = TextOrder.firstFrom(code, Lexeme::span, comment.span().start() + 1);
      all.addAll(code.subList(taken, before));
      all.add(comment);
      taken = before;
    }
    all.addAll(code.subList(taken, code.size()));
    return Collections.unmodifiableList(all);
  }

  /** The token before the one that is being asked about. */
  protected final Lexeme previous() {
    return code.get(code.size() - 1);
  }

  /** The kind of the innermost open bracket; null at the top level. */
  protected final @Nullable Shape enclosing() {
    return open.peek();
  }

  private Gap gap(int index, Shape shape) {
    if (open.isEmpty() && shape != Shape.SEPARATOR && startsDefinition(index)) {
      return Gap.NEW_LINE;
    }
    return switch (shape) {
      case OPEN_BODY -> bodyFollowsOnItsLine(index) ? Gap.SAME_LINE : gapBefore(index);
      case CLOSE -> enclosing() == Shape.OPEN_BODY && !previous().opens() ? Gap.SPACE : Gap.NONE;
      default -> gapBefore(index);
    };
  }
}
