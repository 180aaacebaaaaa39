package tetra.evaluator;

import tetra.parser.model.Capability;

/** A {@link Language} that can take each byte of its sources, input and output as a character. */
public interface ByteMode extends Capability {
  /** The same language with this mode on. */
  Language inBytes();

  /** Whether the mode is on. */
  boolean readsBytes();
}
