package tetra.evaluator;

import java.io.OutputStream;

/** The effects that a program can have. Text crosses it as UTF-8. */
public interface World {
  /** Standard output. Whoever made the world flushes it. */
  OutputStream output();
}
