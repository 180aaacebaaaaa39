package tetra.evaluator.pifagor.compile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import tetra.evaluator.jvm.Assembler;
import tetra.evaluator.jvm.ClassBuilder;
import tetra.evaluator.jvm.SupportMethods;
import tetra.evaluator.pifagor.interpret.Machine;
import tetra.evaluator.pifagor.value.SpecialValue;

/** Writes one method in terms of atoms. Its first two parameters are the machine and the depth. */
final class MethodWriter extends Assembler<MethodWriter> {
  private static final SupportMethods SUPPORT = new SupportMethods(RuntimeSupport.class);

  private int nextVariable = 2;

  MethodWriter(ClassBuilder owner, String descriptor) {
    super(owner, BytecodeCompiler.ENTRY, descriptor, SUPPORT);
  }

  int newVariable() {
    return nextVariable++;
  }

  Operand.Local newLocal(boolean logical) {
    nextVariable += 2;
    return new Operand.Local(nextVariable - 2, logical);
  }

  void pushMachineField(String name) {
    machine().getIntField(Machine.class, name);
  }

  void pushReference(Operand.Atom atom) {
    if (atom instanceof Operand.Local local) {
      loadObject(local.index());
    } else if (atom instanceof Operand.Known known && !(known.value() instanceof Integer)) {
      constant(known.value(), Object.class);
    } else {
      instruction(Opcodes.ACONST_NULL);
    }
  }

  void pushInt(Operand.Atom atom) {
    if (atom instanceof Operand.Local local) {
      loadInt(local.index() + 1);
    } else {
      number(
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
      constant(known.value(), Object.class);
    } else {
      push(atom);
      call("box");
    }
  }

  /** An array of boxed values, with a gap for each null. */
  void pushArray(List<? extends Operand.@Nullable Atom> atoms) {
    newObjectArray(atoms.size());
    for (int i = 0; i < atoms.size(); i++) {
      Operand.Atom atom = atoms.get(i);
      if (atom != null) {
        instruction(Opcodes.DUP);
        number(i);
        pushBoxed(atom);
        instruction(Opcodes.AASTORE);
      }
    }
  }

  /** Takes a reference and an int off the stack. */
  void store(Operand.Local target) {
    storeInt(target.index() + 1);
    storeObject(target.index());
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
    number(0);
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
    jump(Opcodes.IFNONNULL, done);
  }

  void storeInt(Operand.Local target) {
    storeInt(target.index() + 1);
    instruction(Opcodes.ACONST_NULL);
    storeObject(target.index());
  }

  void jumpUnlessInt(Operand.Atom atom, Label label) {
    if (atom instanceof Operand.Local) {
      pushReference(atom);
      jump(Opcodes.IFNONNULL, label);
    } else if (!(atom instanceof Operand.Known known && known.value() instanceof Integer)) {
      jump(label);
    }
  }

  void jumpUnlessFloat(Operand.Atom atom, Label label) {
    testType(atom, Double.class);
    jump(Opcodes.IFEQ, label);
  }

  void jumpIfSpecial(Operand.Atom atom, Label label) {
    if (atom instanceof Operand.Local) {
      testSpecial(atom);
      jump(Opcodes.IFNE, label);
    } else if (atom instanceof Operand.Known known && known.value() instanceof SpecialValue) {
      jump(label);
    }
  }

  void testSpecial(Operand.Atom atom) {
    testType(atom, SpecialValue.class);
  }

  /**
   * Null is tested apart. The JIT assumes that an {@code instanceof} which has never run meets no
   * null. After a recursive call none has run, and each waiting call would be deoptimised in turn.
   */
  private void testType(Operand.Atom atom, Class<?> type) {
    Label integer = new Label();
    Label end = new Label();
    pushReference(atom);
    jump(Opcodes.IFNULL, integer);
    pushReference(atom);
    instanceOf(type);
    jump(end);
    mark(integer);
    number(0);
    mark(end);
  }

  /** Jumps by whether the atom is true, false, or anything else. */
  void jumpByTruth(Operand.Atom atom, Label ifTrue, Label ifFalse, Label otherwise) {
    pushReference(atom);
    constant(true, Object.class);
    jump(Opcodes.IF_ACMPEQ, ifTrue);
    pushReference(atom);
    constant(false, Object.class);
    jump(Opcodes.IF_ACMPEQ, ifFalse);
    jump(otherwise);
  }
}
