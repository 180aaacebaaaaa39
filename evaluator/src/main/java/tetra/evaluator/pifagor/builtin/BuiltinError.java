package tetra.evaluator.pifagor.builtin;

import tetra.parser.pifagor.builtin.Builtin;

/** Why a predefined function gives no result. The application turns it into a failure. */
public enum BuiltinError {
  WRONG_ARGUMENT(Builtin.BASEFUNCERROR),
  INTEGER_OVERFLOW(Builtin.INTERROR),
  NOT_FINITE(Builtin.REALERROR),
  ZERO_DIVISOR(Builtin.ZERODIVIDE),
  OUT_OF_BOUNDS(Builtin.BOUNDERROR),
  WRONG_TYPE(Builtin.TYPEERROR),
  NOT_WRAPPED(Builtin.VALUEERROR),
  NOT_A_FUNCTION(Builtin.INTERPRERROR);

  private final Builtin kind;

  BuiltinError(Builtin kind) {
    this.kind = kind;
  }

  public Builtin kind() {
    return kind;
  }
}
