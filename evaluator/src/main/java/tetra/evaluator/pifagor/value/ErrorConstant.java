package tetra.evaluator.pifagor.value;

import tetra.parser.pifagor.Builtin;

/** The name of a kind of failure, as a value. */
public final class ErrorConstant extends Fault {
  public ErrorConstant(Builtin kind) {
    super(kind);
  }
}
