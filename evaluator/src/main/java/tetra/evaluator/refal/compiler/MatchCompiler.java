package tetra.evaluator.refal.compiler;

import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import tetra.evaluator.refal.plan.Op;
import tetra.evaluator.refal.plan.Position;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Char;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;

/** Compiles the operations of a match. */
final class MatchCompiler {
  private static final String BRACKETS = Type.getInternalName(Brackets.class);

  private final Assembler code;

  MatchCompiler(Assembler code) {
    this.code = code;
  }

  /** Starts the loop of an open variable, and gives the label that tries its next length. */
  Label lengthen(Op.Lengthen open, Label exhausted) {
    Label longer = new Label();
    Label attempt = new Label();
    code.position(open.first());
    code.storeNumber(open.place());
    code.jump(attempt);
    code.visitor.visitLabel(longer);
    code.visitor.visitIincInsn(code.localOfNumber(open.place()), 1);
    code.poll();
    code.visitor.visitLabel(attempt);
    code.visitor.visitVarInsn(Opcodes.ILOAD, code.localOfNumber(open.place()));
    code.position(open.last());
    code.visitor.visitJumpInsn(Opcodes.IF_ICMPGT, exhausted);
    return longer;
  }

  /** Any operation but a loop or the evaluation of a condition. */
  void test(Op op, Label fail) {
    if (op instanceof Op.Spread spread) {
      code.load(spread.value());
      code.support("spread");
      storeRow(spread.row(), spread.size());
    } else if (op instanceof Op.Open open) {
      checkClass(open.term(), BRACKETS, Opcodes.IFEQ, fail);
      code.load(open.term());
      code.visitor.visitTypeInsn(Opcodes.CHECKCAST, BRACKETS);
      storeRow(open.row(), open.size());
    } else if (op instanceof Op.Take take) {
      code.load(take.row());
      code.position(take.at());
      code.support("get");
      code.store(take.term());
    } else if (op instanceof Op.HasLength test) {
      difference(test.end(), test.start());
      code.number(test.count());
      code.visitor.visitJumpInsn(test.exactly() ? Opcodes.IF_ICMPNE : Opcodes.IF_ICMPLT, fail);
    } else if (op instanceof Op.IsTerm test) {
      checkClass(test.value(), Type.getInternalName(Sequence.class), Opcodes.IFNE, fail);
    } else if (op instanceof Op.IsSymbol test) {
      checkClass(test.term(), BRACKETS, Opcodes.IFNE, fail);
    } else if (op instanceof Op.IsConstant test) {
      constant(test, fail);
    } else if (op instanceof Op.SameTerm test) {
      code.machine();
      code.load(test.one());
      code.load(test.other());
      code.require("same", fail);
    } else if (op instanceof Op.Skip skip) {
      code.position(skip.from());
      difference(skip.length().end(), skip.length().start());
      code.visitor.visitInsn(skip.forward() ? Opcodes.IADD : Opcodes.ISUB);
      code.storeNumber(skip.place());
    } else if (op instanceof Op.SameRange test) {
      code.machine();
      code.range(test.known());
      code.load(test.row());
      code.position(test.at());
      code.require("sameRange", fail);
    }
  }

  private void constant(Op.IsConstant test, Label fail) {
    code.load(test.value());
    if (test.constant() instanceof Integer number) {
      code.number(number);
      code.require("isNumber", fail);
    } else if (test.constant() instanceof Char character && !character.isUnique()) {
      code.number(character.code());
      code.require("isCharacter", fail);
    } else {
      code.constant(test.constant(), Object.class);
      code.visitor.visitJumpInsn(Opcodes.IF_ACMPNE, fail);
    }
  }

  private void checkClass(int register, String type, int failsIf, Label fail) {
    code.load(register);
    code.visitor.visitTypeInsn(Opcodes.INSTANCEOF, type);
    code.visitor.visitJumpInsn(failsIf, fail);
  }

  private void difference(Position end, Position start) {
    code.position(end);
    if (start.register() != 0 || start.offset() != 0) {
      code.position(start);
      code.visitor.visitInsn(Opcodes.ISUB);
    }
  }

  private void storeRow(int row, int size) {
    code.visitor.visitInsn(Opcodes.DUP);
    code.store(row);
    code.visitor.visitFieldInsn(Opcodes.GETFIELD, Type.getInternalName(Terms.class), "size", "I");
    code.storeNumber(size);
  }
}
