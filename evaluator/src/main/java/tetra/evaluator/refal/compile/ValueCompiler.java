package tetra.evaluator.refal.compile;

import java.util.List;
import tetra.evaluator.refal.interpret.Piece;
import tetra.evaluator.refal.value.Sequence;

/** Compiles the building of values from pieces that hold no calls. */
final class ValueCompiler {
  private final RegisterWriter code;

  ValueCompiler(RegisterWriter code) {
    this.code = code;
  }

  void push(Piece piece) {
    if (piece instanceof Piece.Constant constant) {
      code.constant(constant.value(), Object.class);
    } else if (piece instanceof Piece.Held held) {
      code.load(held.register());
    } else if (piece instanceof Piece.Range range) {
      code.range(range);
      code.call("slice");
    } else if (piece instanceof Piece.Wrapped wrapped) {
      code.constant(wrapped.wrapper(), Piece.Wrapper.class);
      pushBrackets(wrapped.inside());
      code.call("wrapped");
    } else {
      pushBrackets(((Piece.Bracket) piece).inside());
    }
  }

  private void pushBrackets(List<Piece> inside) {
    if (inside.size() == 1 && inside.get(0) instanceof Piece.Range range) {
      code.range(range);
      code.call("bracketRange");
    } else if (areTerms(inside)) {
      pushArray(inside);
      code.call("bracketTerms");
    } else {
      pushAll(inside);
      code.call("bracket");
    }
  }

  void pushAll(List<Piece> pieces) {
    if (pieces.size() <= 1) {
      push(pieces.isEmpty() ? new Piece.Constant(Sequence.EMPTY) : pieces.get(0));
    } else if (areTerms(pieces)) {
      pushArray(pieces);
      code.call("wrap");
    } else if (pieces.size() > 2) {
      pushArray(pieces);
      code.call("joinAll");
    } else if (pieces.get(0) instanceof Piece.Range range && pieces.get(1).isTerm()) {
      code.range(range);
      push(pieces.get(1));
      code.call("append");
    } else if (pieces.get(0).isTerm() && pieces.get(1) instanceof Piece.Range range) {
      push(pieces.get(0));
      code.range(range);
      code.call("prepend");
    } else {
      pieces.forEach(this::push);
      code.call("join");
    }
  }

  private static boolean areTerms(List<Piece> pieces) {
    for (Piece piece : pieces) {
      if (!piece.isTerm()) {
        return false;
      }
    }
    return true;
  }

  private void pushArray(List<Piece> pieces) {
    code.objectArray(pieces.size(), i -> push(pieces.get(i)));
  }
}
