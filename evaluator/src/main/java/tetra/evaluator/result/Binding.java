package tetra.evaluator.result;

import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;

/** A variable, or a part of a value. */
public record Binding(String name, Value value) {
  /**
   * The elements of a list, each made only when it is looked at.
   *
   * @param first the number that the language gives to the first element
   * @param element takes an index from 0
   */
  public static List<Binding> numbered(int first, int count, IntFunction<Value> element) {
    return new AbstractList<>() {
      @Override
      public Binding get(int index) {
        return new Binding(Integer.toString(first + index), element.apply(index));
      }

      @Override
      public int size() {
        return count;
      }
    };
  }
}
