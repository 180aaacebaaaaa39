package tetra.evaluator.result;

import tetra.parser.model.Capability;

/** A value whose printed form has literals that are not simply enclosed in quotes. */
public interface OwnQuoting extends Capability {
  /** The offset after the literal that starts at an offset, or that offset if none does. */
  int skipLiteral(String printed, int offset);
}
