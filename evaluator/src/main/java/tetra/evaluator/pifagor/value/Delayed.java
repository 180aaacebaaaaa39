package tetra.evaluator.pifagor.value;

import org.jspecify.annotations.Nullable;

/** A delayed list, as far as it can be seen without opening it. */
public abstract class Delayed extends SpecialValue {
  /** Where it is written, or else the {@link DataList} of the elements that were put into it. */
  public abstract Object appearance();

  /** Null as long as opening it would run some of the program. */
  public abstract @Nullable Object valueIfKnown();
}
