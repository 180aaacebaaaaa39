package tetra.evaluator.smile.compile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import tetra.parser.smile.type.Type;

/**
 * Where compiled code has a value: in a JVM variable, as a constant, or as the separate elements of
 * a row that has not been built.
 *
 * @param local -1 unless it is in a variable
 */
record Operand(Form form, int local, @Nullable Object constant, List<Operand> elements) {
  /** How a value is held. */
  enum Form {
    INT("I", Opcodes.ILOAD),
    FLOAT("D", Opcodes.DLOAD),
    BOOL("Z", Opcodes.ILOAD),
    /** An object that is no delay. */
    OBJECT("Ljava/lang/Object;", Opcodes.ALOAD),
    /** An object that may be a delay. */
    CLOSED("Ljava/lang/Object;", Opcodes.ALOAD);

    final String descriptor;
    final int load;

    Form(String descriptor, int load) {
      this.descriptor = descriptor;
      this.load = load;
    }

    /** For an open value of a type. */
    static Form of(Type type) {
      return type == Type.INT
          ? INT
          : type == Type.FLOAT ? FLOAT : type == Type.BOOL ? BOOL : OBJECT;
    }

    static Form of(Type type, boolean mayBeClosed) {
      return mayBeClosed ? CLOSED : of(type);
    }

    boolean isPrimitive() {
      return this != OBJECT && this != CLOSED;
    }

    int store() {
      return load + Opcodes.ISTORE - Opcodes.ILOAD;
    }

    int exit() {
      return load + Opcodes.IRETURN - Opcodes.ILOAD;
    }
  }

  static Operand constant(Object value) {
    Form form =
        value instanceof Integer
            ? Form.INT
            : value instanceof Double
                ? Form.FLOAT
                : value instanceof Boolean ? Form.BOOL : Form.OBJECT;
    return new Operand(form, -1, value, List.of());
  }

  static Operand row(List<Operand> elements) {
    return new Operand(Form.OBJECT, -1, null, elements);
  }

  boolean isRow() {
    return !elements.isEmpty();
  }

  boolean isClosed() {
    return form == Form.CLOSED;
  }
}
