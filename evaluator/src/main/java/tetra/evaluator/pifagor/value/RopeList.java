package tetra.evaluator.pifagor.value;

import tetra.evaluator.rope.Rope;

/** A long list that was put together from others, and shares their storage. */
final class RopeList extends DataList {
  private final Rope rope;
  private final boolean holdsInts;
  private final boolean mayHoldDelays;
  private final boolean buildsElements;

  /** The two lists are those that the elements come from. */
  private RopeList(Rope rope, int faults, DataList first, DataList second) {
    super(rope.size, faults);
    this.rope = rope;
    holdsInts = first.holdsInts() && second.holdsInts();
    mayHoldDelays = first.mayHoldDelays() || second.mayHoldDelays();
    buildsElements = first.buildsElements() || second.buildsElements();
  }

  static RopeList joining(DataList first, DataList second) {
    Rope rope = ropeOf(first).concat(ropeOf(second));
    return new RopeList(rope, first.faults + second.faults, first, second);
  }

  private static Rope ropeOf(DataList list) {
    return list instanceof RopeList joined ? joined.rope : Rope.of(list, 0, list.size);
  }

  @Override
  public Object get(int index) {
    return rope.get(index);
  }

  @Override
  public DataList slice(int from, int to) {
    return new RopeList(rope.slice(from, to), faultsOfSlice(from, to), this, this);
  }

  @Override
  public boolean holdsInts() {
    return holdsInts;
  }

  @Override
  public boolean buildsElements() {
    return buildsElements;
  }

  @Override
  boolean mayHoldDelays() {
    return mayHoldDelays;
  }

  @Override
  public void copyInts(int from, int[] target, int at, int count) {
    rope.slice(from, from + count)
        .forEachRun(
            at,
            (source, start, place, length) -> {
              if (source instanceof DataList list) {
                list.copyInts(start, target, place, length);
              } else {
                for (int i = 0; i < length; i++) {
                  target[place + i] = (Integer) source.get(start + i);
                }
              }
            });
  }

  @Override
  public void copyValues(int from, Object[] target, int at, int count) {
    rope.slice(from, from + count).copyTo(target, at);
  }
}
