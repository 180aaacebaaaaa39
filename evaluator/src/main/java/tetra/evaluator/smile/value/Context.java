package tetra.evaluator.smile.value;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Host;
import tetra.evaluator.parallel.Pool;
import tetra.evaluator.parallel.Strand;
import tetra.parser.smile.tree.typed.Coercion;
import tetra.parser.text.Location;

/**
 * What a predefined function can reach on one thread. A piece of {@code ::} that another thread has
 * taken is speculative, so it may use only those slots and queues that it made itself. At any
 * other, and at any output, it is abandoned, and is run again in order.
 */
public abstract class Context extends Strand {
  public final Host host;

  /** Identifies the piece that this thread runs speculatively; null while it runs in order. */
  public @Nullable Object piece;

  protected Context(Pool pool, Host host) {
    super(pool);
    this.host = host;
  }

  /** The value itself, or that of the delay that it is. */
  public abstract Object open(Object value, int depth);

  /** Makes a value fit a type. */
  public abstract Object coerce(int depth, Coercion coercion, Object value, Location place);

  public final boolean mayUse(@Nullable Object owner) {
    return piece == null || piece == owner;
  }

  /** Call before using anything that can change. */
  public final void beforeAccess(@Nullable Object owner) {
    if (!mayUse(owner)) {
      beforeEffect();
    }
  }
}
