package tetra.evaluator.refal.builtin;

import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Terms;
import tetra.evaluator.refal.value.ValueBuilder;

/**
 * Makes a value from another, from left to right and from the inside out. It is a loop, since
 * returning from millions of compiled calls is slow and cannot be stopped.
 *
 * @param start the index of the first term to take from a pair of brackets
 * @param symbol what a symbol becomes
 * @param brackets what a pair of brackets becomes, given what its terms have become
 */
public record ValueMapper(
    ToIntFunction<Brackets> start,
    UnaryOperator<Object> symbol,
    BiFunction<Brackets, Object, Object> brackets) {

  private record Level(Terms terms, int index, ValueBuilder made, @Nullable Level outer) {}

  public Object from(Terms value, Budget budget) {
    Terms terms = value;
    int index = 0;
    ValueBuilder made = new ValueBuilder(budget);
    Level outer = null;
    while (true) {
      budget.check();
      if (index < terms.size) {
        Object term = terms.get(index++);
        if (term instanceof Brackets inside) {
          outer = new Level(terms, index, made, outer);
          terms = inside;
          index = start.applyAsInt(inside);
          made = new ValueBuilder(budget);
        } else {
          made.add(symbol.apply(term));
        }
      } else if (outer == null) {
        return made.build();
      } else {
        outer.made.add(brackets.apply((Brackets) terms, made.build()));
        terms = outer.terms;
        index = outer.index;
        made = outer.made;
        outer = outer.outer;
      }
    }
  }
}
