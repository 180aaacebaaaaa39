package tetra.evaluator.pifagor.value;

/** A delayed list, as far as it can be seen without opening it. */
public abstract class Delayed extends Special {
  /** Where it is written, or else the {@link DataList} of the elements that were put into it. */
  public abstract Object appearance();
}
