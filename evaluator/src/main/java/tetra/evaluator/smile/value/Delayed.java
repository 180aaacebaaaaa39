package tetra.evaluator.smile.value;

import org.jspecify.annotations.Nullable;
import tetra.parser.text.Location;

/** A delay, as far as it can be seen without running anything. */
public interface Delayed {
  @Nullable Object valueIfOpen();

  Location place();
}
