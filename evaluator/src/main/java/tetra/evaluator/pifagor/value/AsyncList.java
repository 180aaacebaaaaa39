package tetra.evaluator.pifagor.value;

/** A data list whose consumer may not rely on the order. It is delivered in written order. */
public final class AsyncList extends DataList {
  final DataList elements;

  private AsyncList(DataList elements) {
    super(elements.size, elements.faults);
    this.elements = elements;
  }

  public static AsyncList of(DataList elements) {
    return elements instanceof AsyncList async ? async : new AsyncList(elements);
  }

  @Override
  public Object get(int index) {
    return elements.get(index);
  }

  @Override
  public boolean buildsElements() {
    return elements.buildsElements();
  }

  @Override
  public DataList slice(int from, int to) {
    return elements.slice(from, to);
  }

  @Override
  public boolean isString() {
    return false;
  }
}
