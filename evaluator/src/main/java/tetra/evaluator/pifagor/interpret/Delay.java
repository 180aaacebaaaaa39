package tetra.evaluator.pifagor.interpret;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.Delayed;
import tetra.evaluator.pifagor.value.ParallelList;

/**
 * A delayed list. Threads that open one together may both compute it, which cannot show, and then
 * all take the first result; waiting instead could deadlock.
 */
public final class Delay extends Delayed {
  private static final AtomicReferenceFieldUpdater<Delay, Object> STATE =
      AtomicReferenceFieldUpdater.newUpdater(Delay.class, Object.class, "state");

  private final Object appearance;
  private volatile @Nullable Closure body;
  private volatile @Nullable Object state;

  /** The state of a delay opened in tail position: it has the value of the one that led to it. */
  private record Follows(Delay leader) {}

  public Delay(Closure body) {
    this.appearance = body.unit.place;
    this.body = body;
  }

  /** Of elements that are already computed. */
  Delay(DataList elements) {
    this.appearance = elements;
    this.state = ParallelList.of(elements);
  }

  @Override
  public Object appearance() {
    return appearance;
  }

  /** What is left to compute, or null if {@link #value()} is ready. */
  @Nullable Closure pending() {
    Closure unopened = body;
    return valueIfKnown() == null ? unopened : null;
  }

  Object value() {
    return Objects.requireNonNull(valueIfKnown());
  }

  @Override
  public @Nullable Object valueIfKnown() {
    Object known = state;
    return known instanceof Follows follows ? follows.leader.valueIfKnown() : known;
  }

  /** Stores the value, unless another thread was first, and gives the one that counts. */
  Object settle(Object computed) {
    if (!STATE.compareAndSet(this, null, computed) && state instanceof Follows follows) {
      follows.leader.settle(computed);
    }
    body = null;
    return value();
  }

  /**
   * Lets a chain of tail calls forget this delay, which still gets its value when the chain ends.
   */
  void follow(Delay leader) {
    if (leader != this) {
      STATE.compareAndSet(this, null, new Follows(leader));
    }
  }
}
