package tetra.evaluator.pifagor.value;

import tetra.parser.pifagor.builtin.Builtin;

/** The name of a kind of failure, as a value. */
public final class ErrorConstant extends ErrorValue {
  public ErrorConstant(Builtin kind) {
    super(kind);
  }
}
