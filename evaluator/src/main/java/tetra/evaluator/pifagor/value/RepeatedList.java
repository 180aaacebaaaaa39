package tetra.evaluator.pifagor.value;

import java.util.Arrays;

/** One value many times, stored once. */
public final class RepeatedList extends DataList {
  private final Object element;

  public RepeatedList(Object element, int size) {
    super(size, element instanceof ErrorValue ? size : 0);
    this.element = element;
  }

  @Override
  public Object get(int index) {
    return element;
  }

  @Override
  public DataList slice(int from, int to) {
    return new RepeatedList(element, to - from);
  }

  @Override
  public boolean holdsInts() {
    return element instanceof Integer;
  }

  @Override
  public void copyInts(int from, int[] target, int at, int count) {
    Arrays.fill(target, at, at + count, (Integer) element);
  }

  @Override
  public boolean isString() {
    return size > 0 && element instanceof Char;
  }

  @Override
  boolean mayHoldDelays() {
    return element instanceof Delayed;
  }
}
