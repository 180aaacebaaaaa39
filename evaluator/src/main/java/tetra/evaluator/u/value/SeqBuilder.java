package tetra.evaluator.u.value;

import java.util.Arrays;
import tetra.evaluator.limit.Budget;

/** Collects the elements of a result within the budget. */
public final class SeqBuilder {
  private final Budget budget;
  private Object[] items;
  private int size;

  public SeqBuilder(Budget budget) {
    this(budget, 8);
  }

  public SeqBuilder(Budget budget, long expected) {
    this.budget = budget;
    this.items = Seq.allocate(expected, budget);
  }

  public void add(Object element) {
    budget.check();
    if (size == items.length) {
      Object[] larger = Seq.allocate(2L * size + 2, budget);
      System.arraycopy(items, 0, larger, 0, size);
      items = larger;
    }
    items[size++] = element;
  }

  public void addAll(Seq elements) {
    for (int i = 0; i < elements.size; i++) {
      add(elements.get(i));
    }
  }

  public int size() {
    return size;
  }

  public Object get(int index) {
    return items[index];
  }

  /** Ends the building, as {@link #like} does. */
  public Seq sequence() {
    // A short result should not keep a long array alive.
    return Seq.view(size < items.length / 4 ? Arrays.copyOf(items, size) : items, 0, size, false);
  }

  /** A string if the model is one and every element is a character. */
  public Seq like(Seq model) {
    return model.isString ? sequence().like(true) : sequence();
  }
}
