package tetra.evaluator.pifagor.value;

import tetra.parser.pifagor.builtin.Builtin;

/** A failure or an error constant: what keeps a list from being computed with. */
public abstract sealed class ErrorValue extends SpecialValue permits ErrorConstant, Failure {
  private final Builtin kind;

  ErrorValue(Builtin kind) {
    this.kind = kind;
  }

  public final Builtin kind() {
    return kind;
  }
}
