package tetra.evaluator.u.runtime;

import org.jspecify.annotations.Nullable;

/** An expression that is ready to run. */
abstract class Node {
  private final int slot;
  final @Nullable Object constant;

  Node() {
    this(0, null);
  }

  /** For the two commonest operands: a parameter of this call, or a constant. */
  Node(int slot, @Nullable Object constant) {
    this.slot = slot;
    this.constant = constant;
  }

  abstract Object compute(Machine machine, Object[] frame);

  /** Spares those operands a virtual call. */
  final Object value(Machine machine, Object[] frame) {
    if (slot != 0) {
      return frame[slot];
    }
    return constant != null ? constant : compute(machine, frame);
  }
}
