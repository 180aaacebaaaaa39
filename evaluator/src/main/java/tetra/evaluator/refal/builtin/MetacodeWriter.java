package tetra.evaluator.refal.builtin;

import java.util.ArrayList;
import java.util.List;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Char;
import tetra.evaluator.refal.value.Element;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;
import tetra.parser.refal.tree.Body;
import tetra.parser.refal.tree.Condition;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.Sentence;

/** Writes values and sentences as metacode. */
public final class MetacodeWriter {
  private MetacodeWriter() {}

  public static Object value(Terms terms, Budget budget) {
    return new ValueMapper(inside -> 0, symbol -> symbol, (inside, coded) -> tagged('*', coded))
        .from(terms, budget);
  }

  /** {@code (Name sentence)}. */
  public static Object named(String function, Sentence sentence) {
    return Brackets.around(Joins.join(function.intern(), sentence(sentence)));
  }

  private static Object sentence(Sentence sentence) {
    List<Object> parts = new ArrayList<>(List.of(expression(sentence.pattern())));
    for (Condition condition : sentence.conditions()) {
      parts.addAll(
          List.of(
              Char.of(','),
              expression(condition.result()),
              Char.of(':'),
              expression(condition.pattern())));
    }
    Body block = sentence.block();
    parts.addAll(List.of(Char.of(block == null ? '=' : ','), expression(sentence.result())));
    if (block != null) {
      parts.add(Sequence.ofText(":{"));
      for (Sentence inner : block.sentences()) {
        parts.add(Brackets.around(sentence(inner)));
      }
      parts.add(Char.of('}'));
    }
    return Joins.all(parts.toArray());
  }

  private static Object expression(Expression expression) {
    return Brackets.around(elements(Element.parse(expression)));
  }

  private static Object elements(List<Element> elements) {
    Object[] coded = new Object[elements.size()];
    for (int i = 0; i < coded.length; i++) {
      Element element = elements.get(i);
      if (element instanceof Element.Variable variable) {
        coded[i] = tagged(variable.name().charAt(0), index(variable.name().substring(2)));
      } else if (element instanceof Element.Nested nested) {
        coded[i] = tagged('*', elements(nested.inside()));
      } else if (element instanceof Element.Invocation call) {
        coded[i] = tagged('!', Joins.join(call.name().intern(), elements(call.argument())));
      } else {
        coded[i] = ((Element.Literal) element).symbol();
      }
    }
    return Joins.all(coded);
  }

  private static Object index(String text) {
    boolean isMacrodigit =
        text.matches("0|[1-9]\\d{0,9}") && Long.parseLong(text) >>> Integer.SIZE == 0;
    return isMacrodigit ? (Object) Integer.parseUnsignedInt(text) : text.intern();
  }

  private static Object tagged(char tag, Object value) {
    return Brackets.around(Joins.join(Char.of(tag), value));
  }
}
