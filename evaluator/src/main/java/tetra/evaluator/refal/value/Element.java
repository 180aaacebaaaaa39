package tetra.evaluator.refal.value;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.text.Span;

/** A term, a variable or a call of an expression's text. */
public sealed interface Element {
  /** Whether, in a pattern, it takes exactly one term. */
  default boolean isTerm() {
    return true;
  }

  /** One symbol. */
  record Literal(Object symbol) implements Element {}

  /** A variable, such as {@code e.X}. */
  record Variable(String name) implements Element {
    @Override
    public boolean isTerm() {
      return name.charAt(0) != 'e';
    }
  }

  /** Elements in brackets. */
  record Nested(List<Element> inside) implements Element {}

  /** A call, with the span from its {@code <} to its {@code >}. */
  record Invocation(String name, Span span, List<Element> argument) implements Element {}

  static List<Element> parse(Expression expression) {
    return parse(expression.items(), expression.partners(), 0, expression.items().size());
  }

  private static List<Element> parse(List<RefalToken> items, int[] partners, int start, int end) {
    List<Element> elements = new ArrayList<>();
    for (int i = start; i < end; i = partners[i] + 1) {
      RefalToken item = items.get(i);
      String text = item.value();
      switch (item.kind()) {
        case CHARACTERS -> {
          for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            elements.add(new Literal(Char.of(text.codePointAt(at))));
          }
        }
        case MACRODIGIT -> elements.add(new Literal(Integer.parseUnsignedInt(text)));
        case VARIABLE -> elements.add(new Variable(text));
        case OPEN -> elements.add(new Nested(parse(items, partners, i + 1, partners[i])));
        case OPEN_CALL ->
            elements.add(
                new Invocation(
                    text,
                    item.span().union(items.get(partners[i]).span()),
                    parse(items, partners, i + 1, partners[i])));
        default -> elements.add(new Literal(text.intern()));
      }
    }
    return elements;
  }
}
