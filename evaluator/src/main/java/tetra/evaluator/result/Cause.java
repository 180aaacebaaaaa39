package tetra.evaluator.result;

import tetra.parser.message.Message;

/** The failure with which a value first went wrong. Causes are compared by identity. */
public interface Cause {
  /** What could not be done, as a phrase with the real values. */
  Message words();
}
