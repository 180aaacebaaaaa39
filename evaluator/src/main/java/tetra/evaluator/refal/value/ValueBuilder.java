package tetra.evaluator.refal.value;

import java.util.Arrays;
import tetra.evaluator.limit.Budget;

/** Gathers a value from left to right, and minds the budget. */
public final class ValueBuilder {
  private static final int MAX_COPIED_LENGTH = 64;

  private final Budget budget;
  private Object done = Sequence.EMPTY;
  private Object[] items = Terms.NONE;
  private int size;

  public ValueBuilder(Budget budget) {
    this.budget = budget;
    budget.check();
  }

  /** Adds all the terms of a value. */
  public void add(Object value) {
    if (!(value instanceof Sequence sequence)) {
      if (size == items.length) {
        budget.reserve(size * 8L);
        items = Arrays.copyOf(items, Budget.length(Math.max(4, size * 2L)));
      }
      items[size++] = value;
    } else if (sequence.size <= MAX_COPIED_LENGTH) {
      for (int i = 0; i < sequence.size; i++) {
        add(sequence.get(i));
      }
    } else {
      done = Joins.join(build(), sequence);
    }
  }

  public Object build() {
    done = Joins.join(done, new Sequence(items, 0, size, null).rest(0));
    items = Terms.NONE;
    size = 0;
    return done;
  }
}
