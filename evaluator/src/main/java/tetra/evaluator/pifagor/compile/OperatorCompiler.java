package tetra.evaluator.pifagor.compile;

import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import tetra.evaluator.pifagor.interpret.CallSite;
import tetra.parser.pifagor.builtin.Builtin;

/** Compiles arithmetic and comparisons on two atoms, with fast paths for integers and floats. */
final class OperatorCompiler {
  private final MethodWriter out;

  OperatorCompiler(MethodWriter out) {
    this.out = out;
  }

  Operand.Atom arithmetic(Builtin operator, Operand.Atom left, Operand.Atom right, CallSite site) {
    boolean logical = isLogical(left) || isLogical(right);
    Operand.Local result = out.newLocal(logical);
    Label slow = new Label();
    Label done = new Label();
    if (logical && (operator == Builtin.PLUS || operator == Builtin.TIMES)) {
      out.pushReference(left);
      out.pushReference(right);
      out.call(operator == Builtin.PLUS ? "or" : "and");
      out.storeIfFound(result, done);
    } else if (operator != Builtin.DIVIDE && operator != Builtin.DIVMOD) {
      exactly(operator, left, right, result, slow);
      out.jump(done);
    }
    out.mark(slow);
    tryFloats("floatArithmetic", operator, left, right, result, done);
    callOnPair("arithmetic", operator, left, right, site);
    out.storeResult(result);
    out.mark(done);
    return result;
  }

  private void exactly(
      Builtin operator, Operand.Atom left, Operand.Atom right, Operand.Local result, Label slow) {
    out.jumpUnlessInt(left, slow);
    out.jumpUnlessInt(right, slow);
    out.pushInt(left);
    out.instruction(Opcodes.I2L);
    out.pushInt(right);
    out.instruction(Opcodes.I2L);
    out.instruction(
        switch (operator) {
          case PLUS -> Opcodes.LADD;
          case MINUS -> Opcodes.LSUB;
          default -> Opcodes.LMUL;
        });
    out.instruction(Opcodes.DUP2);
    out.instruction(Opcodes.L2I);
    out.storeInt(result);
    out.pushInt(result);
    out.instruction(Opcodes.I2L);
    out.instruction(Opcodes.LCMP);
    out.jump(Opcodes.IFNE, slow);
  }

  Operand.Atom truthOf(Operand.Comparison comparison) {
    Operand.Local result = out.newLocal(true);
    Label holds = new Label();
    Label notInts = new Label();
    Label done = new Label();
    compareInts(comparison, holds, notInts);
    out.move(new Operand.Known(false), result);
    out.jump(done);
    out.mark(holds);
    out.move(new Operand.Known(true), result);
    out.jump(done);
    out.mark(notInts);
    compareGenerally(comparison, result);
    out.mark(done);
    return result;
  }

  void compareInts(Operand.Comparison comparison, Label holds, Label notInts) {
    out.jumpUnlessInt(comparison.left(), notInts);
    out.jumpUnlessInt(comparison.right(), notInts);
    out.pushInt(comparison.left());
    out.pushInt(comparison.right());
    int opcode =
        switch (comparison.operator()) {
          case EQUAL -> Opcodes.IF_ICMPEQ;
          case NOT_EQUAL -> Opcodes.IF_ICMPNE;
          case LESS -> Opcodes.IF_ICMPLT;
          case LESS_OR_EQUAL -> Opcodes.IF_ICMPLE;
          case GREATER -> Opcodes.IF_ICMPGT;
          default -> Opcodes.IF_ICMPGE;
        };
    out.jump(opcode, holds);
  }

  Operand.Local compareGenerally(Operand.Comparison comparison, Operand.Local result) {
    Builtin operator = comparison.operator();
    Label done = new Label();
    tryFloats("compareFloats", operator, comparison.left(), comparison.right(), result, done);
    callOnPair("compare", operator, comparison.left(), comparison.right(), comparison.site());
    out.storeReference(result);
    out.mark(done);
    return result;
  }

  /**
   * Jumps to {@code done} if both are floats and the helper finds a result. Tested here and not in
   * the helper, the types are learnt for each place, and the JIT can do without the boxes.
   */
  private void tryFloats(
      String helper,
      Builtin operator,
      Operand.Atom left,
      Operand.Atom right,
      Operand.Local result,
      Label done) {
    if (!mayBeFloat(left) || !mayBeFloat(right)) {
      return;
    }
    Label notFloats = new Label();
    out.jumpUnlessFloat(left, notFloats);
    out.jumpUnlessFloat(right, notFloats);
    out.pushReference(left);
    out.pushReference(right);
    out.constant(operator, Builtin.class);
    out.call(helper);
    out.storeIfFound(result, done);
    out.mark(notFloats);
  }

  private static boolean mayBeFloat(Operand.Atom atom) {
    return atom instanceof Operand.Known known ? known.value() instanceof Double : !isLogical(atom);
  }

  void callOnPair(
      String helper, Builtin operator, Operand.Atom left, Operand.Atom right, CallSite site) {
    out.push(left);
    out.push(right);
    out.constant(operator, Builtin.class);
    out.machine();
    out.constant(site, CallSite.class);
    out.call(helper);
  }

  static boolean isLogical(Operand.Atom atom) {
    return atom instanceof Operand.Local local && local.logical();
  }
}
