package tetra.parser.util;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed when first needed, once, whichever threads ask. */
public final class Lazy<T> {
  private final Supplier<T> supplier;
  private @Nullable T value;

  public Lazy(Supplier<T> supplier) {
    this.supplier = supplier;
  }

  /** A list that is computed when it is first read. */
  public static <E> List<E> list(Supplier<List<E>> supplier) {
    Lazy<List<E>> items = new Lazy<>(supplier);
    return new AbstractList<>() {
      @Override
      public E get(int index) {
        return items.get().get(index);
      }

      @Override
      public int size() {
        return items.get().size();
      }
    };
  }

  public synchronized T get() {
    if (value == null) {
      value = supplier.get();
    }
    return value;
  }
}
