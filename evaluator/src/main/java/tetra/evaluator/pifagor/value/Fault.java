package tetra.evaluator.pifagor.value;

import tetra.parser.pifagor.Builtin;

/** A failure or an error constant: what keeps a list from being computed with. */
public abstract sealed class Fault extends Special permits ErrorConstant, Failure {
  private final Builtin kind;

  Fault(Builtin kind) {
    this.kind = kind;
  }

  public final Builtin kind() {
    return kind;
  }
}
