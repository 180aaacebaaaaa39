package tetra.evaluator.smile.compiler;

import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import tetra.evaluator.jvm.ClassBuilder;
import tetra.evaluator.jvm.Helpers;
import tetra.evaluator.smile.runtime.Containers;
import tetra.evaluator.smile.runtime.Delay;
import tetra.evaluator.smile.runtime.Unit;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/**
 * Writes one static method whose first two parameters are the machine and the depth. Between two
 * operations the JVM's stack is empty and every value is an {@link Operand}.
 */
final class Assembler {
  static final Helpers SUPPORT = new Helpers(Support.class);
  static final Helpers ROWS = new Helpers(Containers.class);
  static final Helpers DELAY = new Helpers(Delay.class);
  static final String MACHINE = "tetra/evaluator/smile/runtime/Machine";
  static final int DEPTH = 1;

  final MethodVisitor code;

  private final ClassBuilder owner;
  private final Source source;
  private int nextLocal = 2;

  Assembler(ClassBuilder owner, MethodVisitor code, Source source) {
    this.owner = owner;
    this.code = code;
    this.source = source;
  }

  /** The next parameter, and after the last one a new variable. */
  Operand local(Operand.Form form) {
    Operand local = new Operand(form, nextLocal, null, List.of());
    nextLocal += form == Operand.Form.FLOAT ? 2 : 1;
    return local;
  }

  /** Takes the top of the stack, which is held as {@code form} says. */
  Operand save(Operand.Form form) {
    Operand local = local(form);
    store(local);
    return local;
  }

  /** Takes an object from the top of the stack. */
  Operand saveObject(Operand.Form form) {
    convert(Operand.Form.OBJECT, form);
    return save(form);
  }

  void store(Operand local) {
    code.visitVarInsn(local.form().store(), local.local());
  }

  Assembler machine() {
    code.visitVarInsn(Opcodes.ALOAD, 0);
    return this;
  }

  Assembler depth() {
    code.visitVarInsn(Opcodes.ILOAD, DEPTH);
    return this;
  }

  Assembler number(int value) {
    ClassBuilder.pushInt(code, value);
    return this;
  }

  Assembler constant(Object value, Class<?> type) {
    owner.pushConstant(code, value, type);
    return this;
  }

  Assembler place(Span span) {
    return constant(source.at(span), Location.class);
  }

  Assembler object(Operand operand) {
    return load(operand, Operand.Form.CLOSED);
  }

  Assembler integer(Operand operand) {
    return load(operand, Operand.Form.INT);
  }

  /**
   * Pushes a value in a form. One that is known to be open only by its type is opened for safety.
   */
  Assembler load(Operand operand, Operand.Form form) {
    Object constant = operand.constant();
    if (operand.isRow()) {
      buildRow(operand.elements());
    } else if (constant == null) {
      code.visitVarInsn(operand.form().load, operand.local());
    } else if (!form.isPrimitive() || !operand.form().isPrimitive()) {
      constant(constant, Object.class);
      convert(Operand.Form.OBJECT, form);
      return this;
    } else if (constant instanceof Double) {
      code.visitLdcInsn(constant);
    } else {
      number(constant instanceof Boolean flag ? (flag ? 1 : 0) : (Integer) constant);
    }
    convert(operand.form(), form);
    return this;
  }

  private void convert(Operand.Form from, Operand.Form to) {
    if (from == Operand.Form.CLOSED && to != from) {
      machine().depth().call(DELAY, "open");
    }
    if (from.isPrimitive() != to.isPrimitive()) {
      Operand.Form primitive = from.isPrimitive() ? from : to;
      String name =
          primitive == Operand.Form.INT
              ? "Int"
              : primitive == Operand.Form.FLOAT ? "Float" : "Bool";
      call(SUPPORT, (from.isPrimitive() ? "box" : "to") + name);
    }
  }

  /** The value opened, and without a box if its type allows. */
  Operand open(Operand operand, Type type) {
    Operand.Form form = Operand.Form.of(type);
    boolean ready = operand.form() == form || (operand.form().isPrimitive() && !form.isPrimitive());
    return ready ? operand : load(operand, form).save(form);
  }

  /** A row that was not built, built once for several uses. */
  Operand built(Operand operand) {
    return operand.isRow() ? object(operand).save(Operand.Form.OBJECT) : operand;
  }

  private void buildRow(List<Operand> elements) {
    Operand.Form first = elements.get(0).form();
    boolean numbers =
        (first == Operand.Form.INT || first == Operand.Form.FLOAT)
            && elements.stream().allMatch(each -> each.form() == first);
    array(elements, numbers ? first : Operand.Form.CLOSED);
  }

  /** Pushes a new array, whose elements are numbers or objects as {@code form} says. */
  Assembler array(List<Operand> elements, Operand.Form form) {
    newArray(elements.size(), form);
    for (int i = 0; i < elements.size(); i++) {
      setElement(i, elements.get(i), form);
    }
    return this;
  }

  void newArray(int length, Operand.Form form) {
    number(length);
    if (form.isPrimitive()) {
      code.visitIntInsn(
          Opcodes.NEWARRAY, form == Operand.Form.INT ? Opcodes.T_INT : Opcodes.T_DOUBLE);
    } else {
      code.visitTypeInsn(Opcodes.ANEWARRAY, "java/lang/Object");
    }
  }

  /** Leaves the array on the stack. */
  void setElement(int position, Operand element, Operand.Form form) {
    code.visitInsn(Opcodes.DUP);
    number(position).load(element, form);
    code.visitInsn(form.load + Opcodes.IASTORE - Opcodes.ILOAD);
  }

  Assembler call(Helpers helpers, String name) {
    helpers.call(code, name);
    return this;
  }

  Assembler instruction(int opcode) {
    code.visitInsn(opcode);
    return this;
  }

  /** Takes the operands of a jump from the stack, and gives whether it would be taken. */
  Operand test(int jump) {
    Label taken = new Label();
    Label end = new Label();
    code.visitJumpInsn(jump, taken);
    number(0);
    code.visitJumpInsn(Opcodes.GOTO, end);
    code.visitLabel(taken);
    number(1);
    code.visitLabel(end);
    return save(Operand.Form.BOOL);
  }

  /** Counts one more call, and sees to the depth limit and the budget. */
  void enter(Unit unit) {
    code.visitIincInsn(DEPTH, 1);
    Label fine = new Label();
    depth().machine().code.visitFieldInsn(Opcodes.GETFIELD, MACHINE, "depthLimit", "I");
    code.visitJumpInsn(Opcodes.IF_ICMPLT, fine);
    machine().depth().constant(unit, Unit.class);
    code.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL,
        MACHINE,
        "attend",
        "(ILtetra/evaluator/smile/runtime/Unit;)V",
        false);
    code.visitLabel(fine);
  }
}
