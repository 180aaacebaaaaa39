package tetra.parser.model.capability;

import tetra.parser.model.Capability;
import tetra.parser.model.Frontend;

/** A {@link Frontend} whose language has other compilers that refuse a long line. */
public interface LimitedLines extends Capability {
  /** The longest line that they read. Formatting stays within it. */
  int maxLineBytes();
}
