package tetra.evaluator.smile.interpret;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.smile.value.Delayed;
import tetra.evaluator.smile.value.RuntimeErrors;
import tetra.parser.smile.tree.Signal;
import tetra.parser.smile.tree.typed.Coercion;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.text.Location;

/**
 * A value that is computed once, when it is first needed. A speculative thread may compute a delay
 * that it did not make. That succeeds only if it has no effects, and the first result is kept.
 */
public abstract class Delay implements Delayed {
  private static final AtomicReferenceFieldUpdater<Delay, Object> VALUE =
      AtomicReferenceFieldUpdater.newUpdater(Delay.class, Object.class, "value");

  private final @Nullable Object owner;
  private volatile @Nullable Object value;

  /** Detects a cycle. Speculative threads that do not own the delay leave it alone. */
  private boolean running;

  Delay(@Nullable Object owner) {
    this.owner = owner;
  }

  /** The value itself, or that of the delay that it is. */
  public static Object open(Object value, Machine machine, int depth) {
    return value instanceof Delay delay ? delay.force(machine, depth) : value;
  }

  /** Null if another thread has finished meanwhile. */
  abstract @Nullable Object compute(Machine machine, int depth);

  /** Frees what was needed to compute it for garbage collection. */
  void release() {}

  @Override
  public final @Nullable Object valueIfOpen() {
    return value;
  }

  public final Object force(Machine machine, int depth) {
    return machine.metering == null
        ? valueNow(machine, depth)
        : machine.metering.force(this, machine, depth);
  }

  final Object valueNow(Machine machine, int depth) {
    Object known = value;
    if (known != null) {
      return known;
    }
    Object computed =
        machine.mayUse(owner)
            ? computeInOrder(machine, depth)
            : computeSpeculatively(machine, depth);
    if (computed != null) {
      VALUE.compareAndSet(this, null, computed);
      release();
    }
    return Objects.requireNonNull(value);
  }

  private @Nullable Object computeInOrder(Machine machine, int depth) {
    if (running) {
      throw RuntimeErrors.of(place(), "error.cycle");
    }
    running = true;
    try {
      return compute(machine, depth);
    } finally {
      running = false;
    }
  }

  /** Others will see the result, so what it holds must not count as this piece's own. */
  private @Nullable Object computeSpeculatively(Machine machine, int depth) {
    Object piece = machine.piece;
    machine.piece = new Object();
    try {
      // Counted as a call, since only the depth limit can end a cycle here.
      machine.poll(depth + 1);
      return compute(machine, depth + 1);
    } finally {
      machine.piece = piece;
    }
  }

  /** An expression in braces. */
  public static final class OfTerm extends Delay {
    private final CompilationUnit unit;
    private volatile @Nullable Activation around;

    OfTerm(Machine machine, CompilationUnit unit, Activation around) {
      super(machine.piece);
      this.unit = unit;
      this.around = around;
    }

    /** Of the routine's slots, only those that the delay uses need to be set. */
    public static Object create(Machine machine, CompilationUnit unit, Object[] slots) {
      Activation around = new Activation(unit.routine, slots);
      if (machine.reporter != null) {
        around.watched = WatchedCall.running(machine.reporter, unit.routine);
      }
      return new OfTerm(machine, unit, around);
    }

    @Override
    public Location place() {
      return unit.routine.location().source().at(Objects.requireNonNull(unit.part).span());
    }

    @Override
    @Nullable Object compute(Machine machine, int depth) {
      Activation activation = around;
      if (activation == null) {
        return null;
      }
      CompiledCode code = activation.watched == null ? unit.codeFor(1) : null;
      if (code != null) {
        return code.call(machine, depth, activation.slots, Signal.VALUE);
      }
      // Two threads may compute it at once, so each needs its own slots for its blocks.
      Activation own =
          machine.piece == null
              ? activation
              : new Activation(unit.routine, activation.slots.clone());
      return Interpreter.delayed(
          machine, depth, own, (Term.Delay) Objects.requireNonNull(unit.part));
    }

    @Override
    void release() {
      around = null;
    }
  }

  /** A top-level constant. */
  static final class OfConstant extends Delay {
    private final CompilationUnit unit;

    OfConstant(CompilationUnit unit) {
      super(null);
      this.unit = unit;
    }

    @Override
    public Location place() {
      return unit.routine.location();
    }

    @Override
    Object compute(Machine machine, int depth) {
      return Interpreter.call(machine, depth, unit, FunctionValue.NO_CAPTURES, Signal.VALUE);
    }
  }

  /** A delay that had to fit a type, which does not open it. */
  static final class Coerced extends Delay {
    private final Delay inner;
    private final Coercion coercion;

    Coerced(Machine machine, Delay inner, Coercion coercion) {
      super(machine.piece);
      this.inner = inner;
      this.coercion = coercion;
    }

    @Override
    public Location place() {
      return inner.place();
    }

    @Override
    Object compute(Machine machine, int depth) {
      return Operations.coerce(machine, depth, coercion, inner.force(machine, depth), place());
    }
  }
}
