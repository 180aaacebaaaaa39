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
    Operand.Local result = logical ? out.newLocal(true) : out.newNumericLocal();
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
    Label general = new Label();
    if (operator != Builtin.DIVMOD && pushFloats(left, right, general)) {
      out.instruction(
          switch (operator) {
            case PLUS -> Opcodes.DADD;
            case MINUS -> Opcodes.DSUB;
            case TIMES -> Opcodes.DMUL;
            default -> Opcodes.DDIV;
          });
      out.instruction(Opcodes.DUP2);
      out.storeFloat(result);
      out.call("isFinite");
      out.jump(Opcodes.IFNE, done);
    }
    out.mark(general);
    callOnPair("arithmetic", operator, left, right, site);
    out.storeResult(result);
    out.mark(done);
    return result;
  }

  /** Jumps to {@code slow} unless both are integers and so is the result. */
  void exactly(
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
    Label general = new Label();
    if (pushFloats(comparison.left(), comparison.right(), general)) {
      out.constant(operator, Builtin.class);
      out.call("compareFloats");
      out.storeReference(result);
      out.jump(done);
    }
    out.mark(general);
    callOnPair("compare", operator, comparison.left(), comparison.right(), comparison.site());
    out.storeReference(result);
    out.mark(done);
    return result;
  }

  /**
   * Pushes two doubles, or jumps to {@code otherwise}; gives false, with no code written, if that
   * jump is all but certain. Tested here and not in a helper, the types are learnt for each place.
   */
  private boolean pushFloats(Operand.Atom left, Operand.Atom right, Label otherwise) {
    boolean possible =
        mayBeFloat(left) ? mayBeFloat(right) || widens(right) : widens(left) && mayBeFloat(right);
    if (!possible || !out.mayGetFloats) {
      return false;
    }
    if (left instanceof Operand.Local) {
      out.jumpUnlessFloat(left, otherwise);
    }
    if (right instanceof Operand.Local) {
      out.jumpUnlessFloat(right, otherwise);
    }
    out.pushFloat(left);
    out.pushFloat(right);
    return true;
  }

  /** Whether it is an integer constant that is likely to meet a float. */
  private boolean widens(Operand.Atom atom) {
    return out.usesFloats
        && atom instanceof Operand.Known known
        && known.value() instanceof Integer;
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
