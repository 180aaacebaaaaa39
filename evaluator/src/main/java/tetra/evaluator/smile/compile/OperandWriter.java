package tetra.evaluator.smile.compile;

import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import tetra.evaluator.jvm.Assembler;
import tetra.evaluator.jvm.ClassBuilder;
import tetra.evaluator.jvm.SupportMethods;
import tetra.evaluator.smile.builtin.Containers;
import tetra.evaluator.smile.interpret.CompilationUnit;
import tetra.evaluator.smile.interpret.Delay;
import tetra.evaluator.smile.interpret.Machine;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/**
 * Writes one static method whose first two parameters are the machine and the depth. Between two
 * operations the JVM's stack is empty and every value is an {@link Operand}.
 */
final class OperandWriter extends Assembler<OperandWriter> {
  private static final SupportMethods SUPPORT = new SupportMethods(RuntimeSupport.class);
  static final SupportMethods ROWS = new SupportMethods(Containers.class);
  static final SupportMethods DELAY = new SupportMethods(Delay.class);

  private final Source source;
  private int nextLocal = 2;

  OperandWriter(ClassBuilder owner, String descriptor, CompilationUnit unit) {
    super(owner, "run", descriptor, SUPPORT);
    source = unit.routine.location().source();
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
    variableInstruction(local.form().store(), local.local());
  }

  OperandWriter place(Span span) {
    return constant(source.at(span), Location.class);
  }

  OperandWriter object(Operand operand) {
    return load(operand, Operand.Form.CLOSED);
  }

  OperandWriter integer(Operand operand) {
    return load(operand, Operand.Form.INT);
  }

  /**
   * Pushes a value in a form. One that is known to be open only by its type is opened for safety.
   */
  OperandWriter load(Operand operand, Operand.Form form) {
    Object constant = operand.constant();
    if (operand.isRow()) {
      buildRow(operand.elements());
    } else if (constant == null) {
      variableInstruction(operand.form().load, operand.local());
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
      call((from.isPrimitive() ? "box" : "to") + name);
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
  OperandWriter array(List<Operand> elements, Operand.Form form) {
    newArray(elements.size(), form);
    for (int i = 0; i < elements.size(); i++) {
      setElement(i, elements.get(i), form);
    }
    return this;
  }

  void newArray(int length, Operand.Form form) {
    if (form.isPrimitive()) {
      number(length);
      code.visitIntInsn(
          Opcodes.NEWARRAY, form == Operand.Form.INT ? Opcodes.T_INT : Opcodes.T_DOUBLE);
    } else {
      newObjectArray(length);
    }
  }

  /** Leaves the array on the stack. */
  void setElement(int position, Operand element, Operand.Form form) {
    instruction(Opcodes.DUP);
    number(position).load(element, form);
    instruction(form.load + Opcodes.IASTORE - Opcodes.ILOAD);
  }

  /** Takes the operands of a jump from the stack, and gives whether it would be taken. */
  Operand test(int jump) {
    Label taken = new Label();
    Label end = new Label();
    jump(jump, taken);
    number(0);
    jump(end);
    mark(taken);
    number(1);
    mark(end);
    return save(Operand.Form.BOOL);
  }

  /** Counts one more call, and checks the depth limit and the budget. */
  void enter(CompilationUnit unit) {
    Label fine = new Label();
    increment(DEPTH).depth().machine().getIntField(Machine.class, "depthLimit");
    jump(Opcodes.IF_ICMPLT, fine);
    machine().depth().constant(unit, CompilationUnit.class);
    invokeVirtual(Machine.class, "attend", "(I" + CompilationUnit.class.descriptorString() + ")V");
    mark(fine);
  }

  /** Undoes {@link #enter}, before a call that takes this one's place. */
  void leave() {
    code.visitIincInsn(DEPTH, -1);
  }
}
