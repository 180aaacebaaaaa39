package tetra.evaluator.pifagor.compile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import tetra.evaluator.jvm.Assembler;
import tetra.evaluator.jvm.ClassBuilder;
import tetra.evaluator.jvm.SupportMethods;
import tetra.evaluator.pifagor.interpret.FrameLayout;
import tetra.evaluator.pifagor.interpret.Machine;
import tetra.evaluator.pifagor.value.SpecialValue;

/** Writes one method in terms of atoms. Its first two parameters are the machine and the depth. */
final class MethodWriter extends Assembler<MethodWriter> {
  private static final SupportMethods SUPPORT = new SupportMethods(RuntimeSupport.class);

  final boolean usesFloats;

  /** Paths for floats are left out otherwise, because the JIT stops inlining in long methods. */
  final boolean mayGetFloats;

  private int nextVariable = 2;

  MethodWriter(ClassBuilder owner, String descriptor, FrameLayout layout) {
    super(owner, BytecodeCompiler.ENTRY, descriptor, SUPPORT);
    usesFloats = layout.usesFloats;
    mayGetFloats = usesFloats || layout.mayGetFloats;
  }

  /** For a method that computes nothing itself. */
  MethodWriter(ClassBuilder owner, String name, String descriptor) {
    super(owner, name, descriptor, SUPPORT);
    usesFloats = false;
    mayGetFloats = false;
  }

  /** What is thrown between the labels goes to the second. */
  void catchAt(Label start, Label end, Class<?> thrown) {
    code.visitTryCatchBlock(start, end, end, Type.getInternalName(thrown));
  }

  int newVariable() {
    return nextVariable++;
  }

  Operand.Local newLocal(boolean logical) {
    nextVariable += 2;
    return new Operand.Local(nextVariable - 2, logical, false);
  }

  /** Room for an unboxed float makes code longer, so only code that uses floats gets it. */
  Operand.Local newNumericLocal() {
    if (!usesFloats) {
      return newLocal(false);
    }
    nextVariable += 4;
    return new Operand.Local(nextVariable - 4, false, true);
  }

  void pushMachineField(String name) {
    machine().getIntField(Machine.class, name);
  }

  void pushReference(Operand.Atom atom) {
    pushTag(atom);
    if (atom instanceof Operand.Local local && local.floating()) {
      variableInstruction(Opcodes.DLOAD, local.index() + 2);
      call("boxFloat");
    }
  }

  /** The reference as it is stored, which is enough to tell the value's kind. */
  private void pushTag(Operand.Atom atom) {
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

  /** The atom must be a float, or a known integer. */
  void pushFloat(Operand.Atom atom) {
    if (atom instanceof Operand.Known known) {
      code.visitLdcInsn(((Number) known.value()).doubleValue());
    } else if (atom instanceof Operand.Local local && local.floating()) {
      variableInstruction(Opcodes.DLOAD, local.index() + 2);
    } else {
      pushTag(atom);
      call("floatOf");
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
    if (target.floating()) {
      Label stored = new Label();
      clearFloat(target);
      testType(target, Double.class);
      jump(Opcodes.IFEQ, stored);
      pushTag(target);
      call("floatOf");
      storeFloat(target);
      mark(stored);
    }
  }

  /** Takes a double off the stack. */
  void storeFloat(Operand.Local target) {
    if (target.floating()) {
      variableInstruction(Opcodes.DSTORE, target.index() + 2);
      constant(RuntimeSupport.FLOAT, Object.class);
    } else {
      call("newFloat");
    }
    storeObject(target.index());
    number(0);
    storeInt(target.index() + 1);
  }

  /** The verifier wants every variable set on every path to its use. */
  private void clearFloat(Operand.Local target) {
    if (target.floating()) {
      instruction(Opcodes.DCONST_0);
      variableInstruction(Opcodes.DSTORE, target.index() + 2);
    }
  }

  void move(Operand.Atom atom, Operand.Local target) {
    if (target.floating() && atom instanceof Operand.Local source && source.floating()) {
      pushTag(source);
      storeObject(target.index());
      pushInt(source);
      storeInt(target.index() + 1);
      pushFloat(source);
      variableInstruction(Opcodes.DSTORE, target.index() + 2);
    } else {
      push(atom);
      store(target);
    }
  }

  /** Moves all at once, so a target may also be among the sources. */
  void moveAll(List<Operand.Atom> sources, List<Operand.Local> targets) {
    if (targets.get(0).floating()) {
      List<Operand.Local> copies = numericCopies(sources);
      for (int i = 0; i < targets.size(); i++) {
        move(copies.get(i), targets.get(i));
      }
      return;
    }
    for (Operand.Atom source : sources) {
      push(source);
    }
    for (int i = targets.size() - 1; i >= 0; i--) {
      store(targets.get(i));
    }
  }

  List<Operand.Local> numericCopies(List<? extends Operand.Atom> sources) {
    List<Operand.Local> copies = new ArrayList<>();
    for (Operand.Atom source : sources) {
      Operand.Local copy = newNumericLocal();
      move(source, copy);
      copies.add(copy);
    }
    return copies;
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
    pushTag(target);
    jump(Opcodes.IFNONNULL, done);
  }

  void storeInt(Operand.Local target) {
    storeInt(target.index() + 1);
    instruction(Opcodes.ACONST_NULL);
    storeObject(target.index());
    clearFloat(target);
  }

  void jumpUnlessInt(Operand.Atom atom, Label label) {
    if (atom instanceof Operand.Local) {
      pushTag(atom);
      jump(Opcodes.IFNONNULL, label);
    } else if (!(atom instanceof Operand.Known known && known.value() instanceof Integer)) {
      jump(label);
    }
  }

  void jumpUnlessFloat(Operand.Atom atom, Label label) {
    if (atom instanceof Operand.Local local && local.floating()) {
      pushTag(atom);
      constant(RuntimeSupport.FLOAT, Object.class);
      jump(Opcodes.IF_ACMPNE, label);
    } else {
      testType(atom, Double.class);
      jump(Opcodes.IFEQ, label);
    }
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
    pushTag(atom);
    jump(Opcodes.IFNULL, integer);
    pushTag(atom);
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
