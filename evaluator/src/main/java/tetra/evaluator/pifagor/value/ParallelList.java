package tetra.evaluator.pifagor.value;

/** A parallel list of two or more elements. */
public final class ParallelList extends SpecialValue {
  /** Only storage: unlike a real data list, it may hold signals and parallel lists. */
  public final DataList elements;

  /** Whether it holds neither, so that a data list can take the storage as it is. */
  public final boolean flat;

  /** Of one that is not flat: whether a delayed list may lie in it, at any depth. */
  private final boolean nestsDelays;

  ParallelList(DataList elements, boolean flat, boolean nestsDelays) {
    this.nestsDelays = nestsDelays;
    this.elements = elements;
    this.flat = flat;
  }

  /** The elements of a data list side by side: the signal if there are none, or the only one. */
  public static Object of(DataList list) {
    return switch (list.size) {
      case 0 -> Signal.PLAIN;
      case 1 -> list.get(0);
      default ->
          new ParallelList(list instanceof AsyncList async ? async.elements : list, true, false);
    };
  }

  /** False only if opening its elements would change nothing. */
  public boolean mayHoldDelays() {
    return flat ? elements.mayHoldDelays() : nestsDelays;
  }

  public boolean isNested() {
    for (int i = 0; !flat && i < elements.size; i++) {
      if (elements.get(i) instanceof ParallelList) {
        return true;
      }
    }
    return false;
  }
}
