package tetra.evaluator.refal.compiler;

import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import tetra.evaluator.jvm.ClassBuilder;
import tetra.evaluator.refal.plan.Piece;
import tetra.evaluator.refal.plan.Position;
import tetra.evaluator.refal.runtime.Routine;

/** One static method of a unit, with a local variable for each register of its plans. */
final class Assembler {
  static final int DEPTH = 1;

  private static final int MACHINE = 0;
  private static final int FIRST_PART = 2;

  final Unit unit;
  final MethodVisitor visitor;
  private final ClassBuilder builder;
  private final int parts;
  private final int numbers;

  Assembler(Unit unit, ClassBuilder builder, String name, int parts, int numbers) {
    this.unit = unit;
    this.builder = builder;
    this.parts = parts;
    this.numbers = numbers;
    visitor = builder.method(true, name, Unit.descriptor(parts));
  }

  private int localOf(int register) {
    return FIRST_PART + register + (register < parts ? 0 : numbers);
  }

  int localOfNumber(int register) {
    return FIRST_PART + parts + register;
  }

  void load(int register) {
    visitor.visitVarInsn(Opcodes.ALOAD, localOf(register));
  }

  void store(int register) {
    visitor.visitVarInsn(Opcodes.ASTORE, localOf(register));
  }

  void storeNumber(int register) {
    visitor.visitVarInsn(Opcodes.ISTORE, localOfNumber(register));
  }

  void position(Position position) {
    if (position.register() == 0) {
      number(position.offset());
      return;
    }
    visitor.visitVarInsn(Opcodes.ILOAD, localOfNumber(position.register()));
    if (position.offset() != 0) {
      number(position.offset());
      visitor.visitInsn(Opcodes.IADD);
    }
  }

  /** Pushes the row and both bounds. */
  void range(Piece.Range range) {
    load(range.row());
    position(range.start());
    position(range.end());
  }

  void number(int value) {
    ClassBuilder.pushInt(visitor, value);
  }

  void constant(Object value, Class<?> type) {
    builder.pushConstant(visitor, value, type);
  }

  void machine() {
    visitor.visitVarInsn(Opcodes.ALOAD, MACHINE);
  }

  void machineAndDepth() {
    machine();
    visitor.visitVarInsn(Opcodes.ILOAD, DEPTH);
  }

  void parts() {
    for (int i = 0; i < parts; i++) {
      load(i);
    }
  }

  void packedArgument() {
    parts();
    visitor.visitMethodInsn(
        Opcodes.INVOKESTATIC, builder.name(), Unit.PACK, unit.packDescriptor(), false);
  }

  void invoke(Unit callee, String method, int arity) {
    visitor.visitMethodInsn(
        Opcodes.INVOKESTATIC, callee.className, method, Unit.descriptor(arity), false);
  }

  void support(String name) {
    unit.compiler.support().call(visitor, name);
  }

  /** Calls a helper, and jumps if it says no. */
  void require(String test, Label otherwise) {
    support(test);
    visitor.visitJumpInsn(Opcodes.IFEQ, otherwise);
  }

  void jump(Label label) {
    visitor.visitJumpInsn(Opcodes.GOTO, label);
  }

  void countStep() {
    machine();
    support("countStep");
  }

  /** Lets the machine grow its stack, or stop. */
  void poll() {
    Label calm = new Label();
    machineAndDepth();
    require("needsAttention", calm);
    machineAndDepth();
    constant(unit.routine, Routine.class);
    packedArgument();
    support("poll");
    visitor.visitLabel(calm);
  }

  void endWith(int instruction) {
    visitor.visitInsn(instruction);
    visitor.visitMaxs(0, 0);
  }
}
