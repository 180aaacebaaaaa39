package tetra.evaluator.host;

import java.io.OutputStream;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.result.Stop;
import tetra.parser.message.Message;

/** The effects that a program can have. Text crosses it as UTF-8. */
public interface World {
  /** Standard output. Whoever made the world flushes it. */
  OutputStream output();

  /** Standard output for a program's data, in the encoding that the user has named for data. */
  default OutputStream dataOutput() {
    return output();
  }

  /** Standard error. */
  OutputStream errors();

  /** Tells a user who started the run why something failed, where the program cannot learn it. */
  default void warn(Message reason) {}

  /**
   * Every other effect. Ask anew for each one, also for one that needs nothing from the answer,
   * such as ending the process.
   *
   * @param budget ends any wait with its {@link Stop}
   * @throws Stop with the status {@code EFFECT_REFUSED}, if nobody asked for this evaluation
   */
  SystemAccess system(Budget budget);
}
