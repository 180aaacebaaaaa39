package tetra.evaluator.refal.compiler;

import java.util.List;
import org.objectweb.asm.Opcodes;
import tetra.evaluator.refal.plan.Piece;
import tetra.evaluator.refal.value.Sequence;

/** Compiles the building of values from pieces that hold no calls. */
final class ValueCompiler {
  private final Assembler code;

  ValueCompiler(Assembler code) {
    this.code = code;
  }

  void push(Piece piece) {
    if (piece instanceof Piece.Constant constant) {
      code.constant(constant.value(), Object.class);
    } else if (piece instanceof Piece.Held held) {
      code.load(held.register());
    } else if (piece instanceof Piece.Range range) {
      code.range(range);
      code.support("slice");
    } else {
      pushBrackets(((Piece.Bracket) piece).inside());
    }
  }

  private void pushBrackets(List<Piece> inside) {
    if (inside.size() == 1 && inside.get(0) instanceof Piece.Range range) {
      code.range(range);
      code.support("bracketRange");
    } else if (areTerms(inside)) {
      pushArray(inside);
      code.support("bracketTerms");
    } else {
      pushAll(inside);
      code.support("bracket");
    }
  }

  void pushAll(List<Piece> pieces) {
    if (pieces.size() <= 1) {
      push(pieces.isEmpty() ? new Piece.Constant(Sequence.EMPTY) : pieces.get(0));
    } else if (areTerms(pieces)) {
      pushArray(pieces);
      code.support("wrap");
    } else if (pieces.size() > 2) {
      pushArray(pieces);
      code.support("joinAll");
    } else if (pieces.get(0) instanceof Piece.Range range && pieces.get(1).isTerm()) {
      code.range(range);
      push(pieces.get(1));
      code.support("append");
    } else if (pieces.get(0).isTerm() && pieces.get(1) instanceof Piece.Range range) {
      push(pieces.get(0));
      code.range(range);
      code.support("prepend");
    } else {
      pieces.forEach(this::push);
      code.support("join");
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
    code.number(pieces.size());
    code.visitor.visitTypeInsn(Opcodes.ANEWARRAY, "java/lang/Object");
    for (int i = 0; i < pieces.size(); i++) {
      code.visitor.visitInsn(Opcodes.DUP);
      code.number(i);
      push(pieces.get(i));
      code.visitor.visitInsn(Opcodes.AASTORE);
    }
  }
}
