package tetra.parser.smile.tree.typed;

import tetra.parser.smile.type.Type;
import tetra.parser.text.Span;

/**
 * A parameter, a local name or a storage.
 *
 * @param name empty for a value that only the checker names
 * @param slot its place among the variables of its {@link Routine}, those of blocks and delays
 *     included
 */
public record Variable(String name, Span span, Type type, int slot, Storage storage) {
  /** The shapes of storage. */
  public enum Storage {
    /** An ordinary value. */
    NONE,
    QUEUE,
    /** One slot for each element. */
    ROW,
    /** One slot for the whole value. */
    CELL
  }

  public boolean isStorage() {
    return storage != Storage.NONE;
  }
}
