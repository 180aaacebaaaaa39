package tetra.evaluator.u.interpret;

import org.jspecify.annotations.Nullable;

/** An expression that is ready to run. */
public abstract class Node {
  public static final int NO_SLOT = -1;

  public final int slot;
  public final @Nullable Object constant;

  Node() {
    this(NO_SLOT, null);
  }

  /** For the two commonest operands: something in this frame, or a constant. */
  Node(int slot, @Nullable Object constant) {
    this.slot = slot;
    this.constant = constant;
  }

  public abstract Object compute(Machine machine, Object[] frame);

  /** The fast path: a slot or a constant needs no virtual call. */
  public final Object value(Machine machine, Object[] frame) {
    if (slot != NO_SLOT) {
      return frame[slot];
    }
    return constant != null ? constant : compute(machine, frame);
  }

  /** Its value as the last thing that a function does, which may be {@link Machine#TAIL}. */
  public Object result(Machine machine, Object[] frame) {
    return value(machine, frame);
  }
}
