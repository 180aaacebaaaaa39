package tetra.evaluator.pifagor.value;

/** Evenly spaced integers, computed when asked for. */
public final class RangeList extends DataList {
  public final int first;
  public final int step;

  public RangeList(int first, int step, int size) {
    super(size, 0);
    this.first = first;
    this.step = step;
  }

  @Override
  public Object get(int index) {
    return first + index * step;
  }

  @Override
  public DataList slice(int from, int to) {
    return new RangeList(first + from * step, step, to - from);
  }

  @Override
  public boolean holdsInts() {
    return true;
  }

  @Override
  public void copyInts(int from, int[] target, int at, int count) {
    for (int i = 0; i < count; i++) {
      target[at + i] = first + (from + i) * step;
    }
  }
}
