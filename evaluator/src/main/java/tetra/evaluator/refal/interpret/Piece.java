package tetra.evaluator.refal.interpret;

import java.util.List;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Sequence;
import tetra.parser.text.Span;

/** A part of a result. All but brackets and calls can also be the value of a variable. */
public sealed interface Piece {
  /** Whether it always gives exactly one term. */
  default boolean isTerm() {
    return false;
  }

  /** Any value that is known in advance. */
  record Constant(Object value) implements Piece {
    @Override
    public boolean isTerm() {
      return !(value instanceof Sequence);
    }
  }

  /** The value in a register. */
  record Held(int register, boolean isTerm) implements Piece {}

  /** A part of the row in a register. */
  record Range(int row, Position start, Position end) implements Piece {}

  /** Pieces in brackets. */
  record Bracket(List<Piece> inside) implements Piece {
    @Override
    public boolean isTerm() {
      return true;
    }
  }

  /** An abstract term or a closure, which is made from its contents in round brackets. */
  record Wrapped(Wrapper wrapper, List<Piece> inside) implements Piece {
    @Override
    public boolean isTerm() {
      return true;
    }
  }

  /** Makes a {@link Wrapped} term. */
  interface Wrapper {
    Object around(Brackets contents);
  }

  /**
   * A piece whose value is to be reported. Only detailed plans, which are never compiled, have it.
   */
  record Reported(Span span, Piece piece) implements Piece {}

  /** A call. */
  record Call(CallSite site, List<Piece> argument) implements Piece {}
}
