package tetra.evaluator.pifagor.compiler;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import tetra.evaluator.jvm.ClassBuilder;
import tetra.evaluator.jvm.Helpers;
import tetra.evaluator.pifagor.runtime.Machine;
import tetra.evaluator.pifagor.value.Special;

/** Writes one method in terms of atoms. Its first two parameters are the machine and the depth. */
final class Assembler {
  private static final String MACHINE = Type.getInternalName(Machine.class);

  final MethodVisitor code;
  private final ClassBuilder owner;
  private final Helpers support;
  private int nextVariable = 2;

  Assembler(ClassBuilder owner, String descriptor, Helpers support) {
    this.owner = owner;
    this.support = support;
    this.code = owner.method(true, BytecodeCompiler.ENTRY, descriptor);
  }

  int newVariable() {
    return nextVariable++;
  }

  Operand.Local newLocal(boolean logical) {
    nextVariable += 2;
    return new Operand.Local(nextVariable - 2, logical);
  }

  void call(String helper) {
    support.call(code, helper);
  }

  void mark(Label label) {
    code.visitLabel(label);
  }

  void jump(Label label) {
    code.visitJumpInsn(Opcodes.GOTO, label);
  }

  void pushMachine() {
    code.visitVarInsn(Opcodes.ALOAD, 0);
  }

  void pushDepth() {
    code.visitVarInsn(Opcodes.ILOAD, 1);
  }

  void pushMachineField(String name) {
    pushMachine();
    code.visitFieldInsn(Opcodes.GETFIELD, MACHINE, name, "I");
  }

  <T> void pushConstant(T value, Class<T> type) {
    owner.pushConstant(code, value, type);
  }

  void pushNumber(int value) {
    ClassBuilder.pushInt(code, value);
  }

  void pushReference(Operand.Atom atom) {
    if (atom instanceof Operand.Local local) {
      code.visitVarInsn(Opcodes.ALOAD, local.index());
    } else if (atom instanceof Operand.Known known && !(known.value() instanceof Integer)) {
      pushConstant(known.value(), Object.class);
    } else {
      code.visitInsn(Opcodes.ACONST_NULL);
    }
  }

  void pushInt(Operand.Atom atom) {
    if (atom instanceof Operand.Local local) {
      code.visitVarInsn(Opcodes.ILOAD, local.index() + 1);
    } else {
      pushNumber(
          atom instanceof Operand.Known known && known.value() instanceof Integer number
              ? number
              : 0);
    }
  }

  void push(Operand.Atom atom) {
    pushReference(atom);
    pushInt(atom);
  }

  void pushBoxed(Operand.Atom atom) {
    if (atom instanceof Operand.Known known) {
      pushConstant(known.value(), Object.class);
    } else {
      push(atom);
      call("box");
    }
  }

  /** An array of boxed values, with a gap for each null. */
  void pushArray(List<? extends Operand.@Nullable Atom> atoms) {
    pushNumber(atoms.size());
    code.visitTypeInsn(Opcodes.ANEWARRAY, "java/lang/Object");
    for (int i = 0; i < atoms.size(); i++) {
      Operand.Atom atom = atoms.get(i);
      if (atom != null) {
        code.visitInsn(Opcodes.DUP);
        pushNumber(i);
        pushBoxed(atom);
        code.visitInsn(Opcodes.AASTORE);
      }
    }
  }

  /** Takes a reference and an int off the stack. */
  void store(Operand.Local target) {
    code.visitVarInsn(Opcodes.ISTORE, target.index() + 1);
    code.visitVarInsn(Opcodes.ASTORE, target.index());
  }

  void move(Operand.Atom atom, Operand.Local target) {
    push(atom);
    store(target);
  }

  /** Takes what a call returned, which is null if the machine holds an int instead. */
  void storeResult(Operand.Local target) {
    pushMachineField("number");
    store(target);
  }

  Operand.Local result() {
    Operand.Local target = newLocal(false);
    storeResult(target);
    return target;
  }

  /** Takes a reference that is not a boxed integer. */
  void storeReference(Operand.Local target) {
    pushNumber(0);
    store(target);
  }

  Operand.Local reference() {
    Operand.Local target = newLocal(false);
    storeReference(target);
    return target;
  }

  /** Takes a reference, and jumps to {@code done} unless it is null. */
  void storeIfFound(Operand.Local target, Label done) {
    storeReference(target);
    pushReference(target);
    code.visitJumpInsn(Opcodes.IFNONNULL, done);
  }

  void storeInt(Operand.Local target) {
    code.visitVarInsn(Opcodes.ISTORE, target.index() + 1);
    code.visitInsn(Opcodes.ACONST_NULL);
    code.visitVarInsn(Opcodes.ASTORE, target.index());
  }

  void jumpUnlessInt(Operand.Atom atom, Label label) {
    if (atom instanceof Operand.Local) {
      pushReference(atom);
      code.visitJumpInsn(Opcodes.IFNONNULL, label);
    } else if (!(atom instanceof Operand.Known known && known.value() instanceof Integer)) {
      jump(label);
    }
  }

  void jumpUnlessFloat(Operand.Atom atom, Label label) {
    pushReference(atom);
    code.visitTypeInsn(Opcodes.INSTANCEOF, Type.getInternalName(Double.class));
    code.visitJumpInsn(Opcodes.IFEQ, label);
  }

  void jumpIfSpecial(Operand.Atom atom, Label label) {
    if (atom instanceof Operand.Local) {
      testSpecial(atom);
      code.visitJumpInsn(Opcodes.IFNE, label);
    } else if (atom instanceof Operand.Known known && known.value() instanceof Special) {
      jump(label);
    }
  }

  void testSpecial(Operand.Atom atom) {
    pushReference(atom);
    code.visitTypeInsn(Opcodes.INSTANCEOF, Type.getInternalName(Special.class));
  }

  /** Jumps by whether the atom is true, false, or anything else. */
  void jumpByTruth(Operand.Atom atom, Label ifTrue, Label ifFalse, Label otherwise) {
    pushReference(atom);
    pushConstant(true, Object.class);
    code.visitJumpInsn(Opcodes.IF_ACMPEQ, ifTrue);
    pushReference(atom);
    pushConstant(false, Object.class);
    code.visitJumpInsn(Opcodes.IF_ACMPEQ, ifFalse);
    jump(otherwise);
  }
}
