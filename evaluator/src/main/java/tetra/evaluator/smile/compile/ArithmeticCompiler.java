package tetra.evaluator.smile.compile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import tetra.evaluator.jvm.SupportMethods;
import tetra.evaluator.smile.builtin.Numbers;
import tetra.parser.smile.builtin.Builtin;
import tetra.parser.smile.tree.Char;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Span;

/** Compiles the predefined functions of atoms. Their operands are open. */
final class ArithmeticCompiler {
  private static final SupportMethods NUMBERS = new SupportMethods(Numbers.class);

  private final OperandWriter out;

  ArithmeticCompiler(OperandWriter out) {
    this.out = out;
  }

  Operand unary(Builtin builtin, Type type, Operand x, Span place) {
    Operand.Form form = Operand.Form.of(type);
    out.load(x, form);
    switch (builtin) {
      case INCREMENT, DECREMENT ->
          out.number(1).instruction(builtin == Builtin.INCREMENT ? Opcodes.IADD : Opcodes.ISUB);
      case SIN, COS -> out.invokeStatic("java/lang/StrictMath", builtin.spelling(), "(D)D");
      case ABS -> out.invokeStatic("java/lang/Math", "abs", type == Type.INT ? "(I)I" : "(D)D");
      case SQRT, EXP, LOG, FLOOR -> out.place(place).call(NUMBERS, builtin.spelling());
      case MINUS, NOT -> {
        if (type == Type.BOOL) {
          out.number(1).instruction(Opcodes.IXOR);
        } else {
          out.instruction(type == Type.INT ? Opcodes.INEG : Opcodes.DNEG);
        }
      }
      default -> {}
    }
    return out.save(builtin == Builtin.FLOOR ? Operand.Form.INT : form);
  }

  Operand binary(Builtin builtin, Type type, Operand a, Operand b, Span place) {
    if (builtin == Builtin.DIVMOD) {
      return Operand.row(
          List.of(
              binary(Builtin.DIVIDE, type, a, b, place),
              binary(Builtin.REMAINDER, type, a, b, place)));
    }
    load(a, type);
    load(b, type);
    int comparison =
        switch (builtin) {
          case EQUAL -> Opcodes.IFEQ;
          case NOT_EQUAL -> Opcodes.IFNE;
          case LESS -> Opcodes.IFLT;
          case LESS_OR_EQUAL -> Opcodes.IFLE;
          case GREATER -> Opcodes.IFGT;
          case GREATER_OR_EQUAL -> Opcodes.IFGE;
          default -> Opcodes.NOP;
        };
    if (comparison != Opcodes.NOP) {
      return type == Type.FLOAT
          ? out.instruction(Opcodes.DCMPL).test(comparison)
          : out.test(comparison + Opcodes.IF_ICMPEQ - Opcodes.IFEQ);
    }
    if (builtin == Builtin.DIVIDE || builtin == Builtin.REMAINDER) {
      divide(builtin, type, b, place);
    } else if (builtin == Builtin.MIN || builtin == Builtin.MAX) {
      out.invokeStatic("java/lang/Math", builtin.spelling(), type == Type.INT ? "(II)I" : "(DD)D");
    } else if (builtin == Builtin.POW) {
      out.place(place).call(NUMBERS, "pow");
    } else if (type == Type.FLOAT) {
      out.instruction(pick(builtin, Opcodes.DADD, Opcodes.DSUB, Opcodes.DMUL))
          .place(place)
          .call(NUMBERS, "finite");
    } else {
      out.instruction(
          type == Type.INT
              ? pick(builtin, Opcodes.IADD, Opcodes.ISUB, Opcodes.IMUL)
              : pick(builtin, Opcodes.IOR, Opcodes.IXOR, Opcodes.IAND));
    }
    return out.save(Operand.Form.of(type));
  }

  private static int pick(Builtin builtin, int plus, int minus, int times) {
    return builtin == Builtin.PLUS ? plus : builtin == Builtin.MINUS ? minus : times;
  }

  private void divide(Builtin builtin, Type type, Operand divisor, Span place) {
    if (divisor.constant() instanceof Integer known && known != 0) {
      out.instruction(builtin == Builtin.DIVIDE ? Opcodes.IDIV : Opcodes.IREM);
    } else {
      out.place(place)
          .call(
              NUMBERS,
              type == Type.FLOAT ? "ratio" : builtin == Builtin.DIVIDE ? "quotient" : "remainder");
    }
  }

  /** A character is pushed as its code. */
  private void load(Operand atom, Type type) {
    if (atom.constant() instanceof Char character) {
      out.number(character.codePoint());
    } else if (type == Type.CHAR) {
      out.object(atom).call("codePoint");
    } else {
      out.load(atom, Operand.Form.of(type));
    }
  }

  /** {@code and}, {@code or} and {@code ?}. */
  Operand ofFlags(Builtin builtin, List<Operand> flags, Span place) {
    fold(
        flags,
        builtin == Builtin.AND ? Opcodes.IAND : builtin == Builtin.OR ? Opcodes.IOR : Opcodes.IADD);
    if (builtin != Builtin.CHOOSE) {
      return out.save(Operand.Form.BOOL);
    }
    out.place(place).call("requireOne").number(0);
    for (int i = 1; i < flags.size(); i++) {
      out.load(flags.get(i), Operand.Form.BOOL)
          .number(i)
          .instruction(Opcodes.IMUL)
          .instruction(Opcodes.IADD);
    }
    return out.save(Operand.Form.INT);
  }

  private void fold(List<Operand> flags, int opcode) {
    out.load(flags.get(0), Operand.Form.BOOL);
    for (Operand flag : flags.subList(1, flags.size())) {
      out.load(flag, Operand.Form.BOOL).instruction(opcode);
    }
  }

  /** Null for a conversion to {@code char}. */
  @Nullable Operand convert(Operation.Convert convert, Operand data, Span place) {
    if (convert.type() == Type.CHAR) {
      return null;
    }
    load(data, convert.from());
    if (convert.type() == Type.BOOL) {
      return out.test(Opcodes.IFNE);
    }
    if (convert.type() == Type.FLOAT) {
      out.instruction(Opcodes.I2D);
    } else if (convert.from() == Type.FLOAT) {
      out.place(place).call(NUMBERS, "truncate");
    }
    return out.save(Operand.Form.of(convert.type()));
  }
}
