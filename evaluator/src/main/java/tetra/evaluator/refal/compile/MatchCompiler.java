package tetra.evaluator.refal.compile;

import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import tetra.evaluator.refal.interpret.Callee;
import tetra.evaluator.refal.interpret.MatchOperation;
import tetra.evaluator.refal.interpret.Piece;
import tetra.evaluator.refal.interpret.Position;
import tetra.evaluator.refal.value.AbstractTerm;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Char;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;

/** Compiles the operations of a match. */
final class MatchCompiler {
  private final RegisterWriter code;

  MatchCompiler(RegisterWriter code) {
    this.code = code;
  }

  /** Starts the loop of an open variable, and gives the label that tries its next length. */
  Label lengthen(MatchOperation.Lengthen open, Label exhausted) {
    Label longer = new Label();
    Label attempt = new Label();
    code.position(open.places().start());
    code.storeNumber(open.place());
    code.jump(attempt);
    code.mark(longer);
    code.increment(code.localOfNumber(open.place()));
    code.poll();
    code.mark(attempt);
    code.loadInt(code.localOfNumber(open.place()));
    code.position(open.places().end());
    code.jump(Opcodes.IF_ICMPGT, exhausted);
    return longer;
  }

  /** Any operation but a loop or the evaluation of a condition. */
  void test(MatchOperation op, Label fail) {
    if (op instanceof MatchOperation.Spread spread) {
      code.load(spread.value());
      code.call("spread");
      storeRow(spread.row(), spread.size());
    } else if (op instanceof MatchOperation.Open open) {
      open(open, fail);
    } else if (op instanceof MatchOperation.Take take) {
      code.load(take.row());
      code.position(take.at());
      code.call("get");
      code.store(take.term());
    } else if (op instanceof MatchOperation.HasLength test) {
      length(Position.START, new Position(test.size(), 0), test.count(), test.exactly(), fail);
    } else if (op instanceof MatchOperation.IsTerm test) {
      checkClass(test.value(), Sequence.class, Opcodes.IFNE, fail);
    } else if (op instanceof MatchOperation.IsSymbol test) {
      checkClass(test.value(), Terms.class, Opcodes.IFNE, fail);
    } else if (op instanceof MatchOperation.IsConstant test) {
      constant(test, fail);
    } else if (op instanceof MatchOperation.SameTerm test) {
      code.machine();
      code.load(test.earlier());
      code.load(test.value());
      code.require("same", fail);
    } else if (op instanceof MatchOperation.Repeat repeat) {
      repeat(repeat, fail);
    }
  }

  private void length(Position start, Position end, int count, boolean exactly, Label fail) {
    difference(end, start);
    code.number(count);
    code.jump(exactly ? Opcodes.IF_ICMPNE : Opcodes.IF_ICMPLT, fail);
  }

  private void repeat(MatchOperation.Repeat repeat, Label fail) {
    Piece.Range rest = repeat.rest();
    boolean atStart = repeat.atStart();
    Position inner = new Position(repeat.place(), 0);
    code.position(atStart ? rest.start() : rest.end());
    difference(repeat.known().end(), repeat.known().start());
    code.instruction(atStart ? Opcodes.IADD : Opcodes.ISUB);
    code.storeNumber(repeat.place());
    length(
        atStart ? inner : rest.start(),
        atStart ? rest.end() : inner,
        repeat.count(),
        repeat.exactly(),
        fail);
    code.machine();
    code.range(repeat.known());
    code.load(rest.row());
    code.position(atStart ? rest.start() : inner);
    code.require("sameRange", fail);
  }

  private void open(MatchOperation.Open open, Label fail) {
    Callee tag = open.tag();
    if (tag == null) {
      checkClass(open.value(), Brackets.class, Opcodes.IFEQ, fail);
    } else {
      code.load(open.value());
      code.constant(tag, Callee.class);
      code.require("hasTag", fail);
    }
    code.load(open.value());
    code.cast(tag == null ? Brackets.class : AbstractTerm.class);
    storeRow(open.row(), open.size());
  }

  private void constant(MatchOperation.IsConstant test, Label fail) {
    if (test.constant() instanceof AbstractTerm) {
      code.machine();
      code.load(test.value());
      code.constant(test.constant(), Object.class);
      code.require("same", fail);
      return;
    }
    code.load(test.value());
    if (test.constant() instanceof Integer number) {
      code.number(number);
      code.require("isNumber", fail);
    } else if (test.constant() instanceof Char character && !test.isUnique()) {
      code.number(character.code());
      code.require("isCharacter", fail);
    } else {
      code.constant(test.constant(), Object.class);
      code.jump(Opcodes.IF_ACMPNE, fail);
    }
  }

  private void checkClass(int register, Class<?> type, int failsIf, Label fail) {
    code.load(register);
    code.instanceOf(type);
    code.jump(failsIf, fail);
  }

  private void difference(Position end, Position start) {
    code.position(end);
    if (start.register() != 0 || start.offset() != 0) {
      code.position(start);
      code.instruction(Opcodes.ISUB);
    }
  }

  private void storeRow(int row, int size) {
    code.instruction(Opcodes.DUP);
    code.store(row);
    code.getIntField(Terms.class, "size");
    code.storeNumber(size);
  }
}
