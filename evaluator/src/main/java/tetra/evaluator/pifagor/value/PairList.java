package tetra.evaluator.pifagor.value;

/** Two lists of one length, transposed. A pair is built only when it is asked for. */
public final class PairList extends DataList {
  public final DataList lefts;
  public final DataList rights;

  public PairList(DataList lefts, DataList rights) {
    super(lefts.size, 0);
    this.lefts = lefts;
    this.rights = rights;
  }

  @Override
  public Object get(int index) {
    return DataLists.pair(lefts.get(index), rights.get(index));
  }

  @Override
  public boolean buildsElements() {
    return true;
  }

  @Override
  public DataList slice(int from, int to) {
    return new PairList(lefts.slice(from, to), rights.slice(from, to));
  }

  @Override
  boolean mayHoldDelays() {
    return false;
  }
}
