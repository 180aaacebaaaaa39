package tetra.evaluator.jvm;

import java.util.function.IntConsumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes the instructions of one static method. A language extends it with its own kinds of value.
 *
 * @param <A> the subclass, so that calls can be chained
 */
public abstract class Assembler<A extends Assembler<A>> {
  /** The variable for the depth, in a method that takes the machine and then the depth. */
  public static final int DEPTH = 1;

  private static final int MACHINE = 0;

  protected final ClassBuilder owner;
  protected final MethodVisitor code;
  private final SupportMethods support;

  /** Starts the method. The {@code support} is the language's usual class of helpers. */
  protected Assembler(ClassBuilder owner, String name, String descriptor, SupportMethods support) {
    this.owner = owner;
    this.support = support;
    code = owner.method(true, name, descriptor);
  }

  @SuppressWarnings("unchecked")
  private A self() {
    return (A) this;
  }

  public final A machine() {
    return loadObject(MACHINE);
  }

  public final A depth() {
    return loadInt(DEPTH);
  }

  public final A number(int value) {
    ClassBuilder.pushInt(code, value);
    return self();
  }

  /** Pushes any object, seen as a type that generated code may name. */
  public final A constant(Object value, Class<?> type) {
    owner.pushConstant(code, value, type);
    return self();
  }

  public final A loadObject(int variable) {
    return variableInstruction(Opcodes.ALOAD, variable);
  }

  public final A loadInt(int variable) {
    return variableInstruction(Opcodes.ILOAD, variable);
  }

  public final A storeObject(int variable) {
    return variableInstruction(Opcodes.ASTORE, variable);
  }

  public final A storeInt(int variable) {
    return variableInstruction(Opcodes.ISTORE, variable);
  }

  protected final A variableInstruction(int opcode, int variable) {
    code.visitVarInsn(opcode, variable);
    return self();
  }

  public final A increment(int variable) {
    code.visitIincInsn(variable, 1);
    return self();
  }

  public final A instruction(int opcode) {
    code.visitInsn(opcode);
    return self();
  }

  public final A getIntField(Class<?> type, String name) {
    code.visitFieldInsn(Opcodes.GETFIELD, Type.getInternalName(type), name, "I");
    return self();
  }

  public final A putIntField(Class<?> type, String name) {
    code.visitFieldInsn(Opcodes.PUTFIELD, Type.getInternalName(type), name, "I");
    return self();
  }

  public final A instanceOf(Class<?> type) {
    return typeInstruction(Opcodes.INSTANCEOF, type);
  }

  public final A cast(Class<?> type) {
    return typeInstruction(Opcodes.CHECKCAST, type);
  }

  private A typeInstruction(int opcode, Class<?> type) {
    code.visitTypeInsn(opcode, Type.getInternalName(type));
    return self();
  }

  public final A newObjectArray(int length) {
    number(length);
    return typeInstruction(Opcodes.ANEWARRAY, Object.class);
  }

  /** Pushes an array of the objects that {@code pushElement} pushes for each index. */
  public final A objectArray(int length, IntConsumer pushElement) {
    newObjectArray(length);
    for (int i = 0; i < length; i++) {
      instruction(Opcodes.DUP).number(i);
      pushElement.accept(i);
      instruction(Opcodes.AASTORE);
    }
    return self();
  }

  public final A mark(Label label) {
    code.visitLabel(label);
    return self();
  }

  public final A jump(Label label) {
    return jump(Opcodes.GOTO, label);
  }

  public final A jump(int opcode, Label label) {
    code.visitJumpInsn(opcode, label);
    return self();
  }

  /** Takes an int, and jumps to its label. The labels are numbered from {@code first}. */
  public final A jumpByNumber(int first, Label[] labels, Label otherwise) {
    code.visitTableSwitchInsn(first, first + labels.length - 1, otherwise, labels);
    return self();
  }

  public final A call(String helper) {
    return call(support, helper);
  }

  public final A call(SupportMethods helpers, String name) {
    helpers.call(code, name);
    return self();
  }

  public final A invokeStatic(String className, String name, String descriptor) {
    code.visitMethodInsn(Opcodes.INVOKESTATIC, className, name, descriptor, false);
    return self();
  }

  public final A invokeVirtual(Class<?> type, String name, String descriptor) {
    code.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL, Type.getInternalName(type), name, descriptor, false);
    return self();
  }

  /** Ends the method. */
  public final void end() {
    code.visitMaxs(0, 0);
  }

  public final void endWith(int opcode) {
    instruction(opcode).end();
  }
}
