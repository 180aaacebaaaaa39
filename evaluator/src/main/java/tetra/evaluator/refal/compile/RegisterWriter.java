package tetra.evaluator.refal.compile;

import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import tetra.evaluator.jvm.Assembler;
import tetra.evaluator.jvm.ClassBuilder;
import tetra.evaluator.jvm.SupportMethods;
import tetra.evaluator.refal.interpret.Piece;
import tetra.evaluator.refal.interpret.Position;
import tetra.evaluator.refal.interpret.Routine;

/** One static method of a unit, with a local variable for each register of its plans. */
final class RegisterWriter extends Assembler<RegisterWriter> {
  private static final SupportMethods SUPPORT = new SupportMethods(RuntimeSupport.class);
  private static final int FIRST_PART = 2;

  final FunctionClass unit;
  private final int parts;
  private final int numbers;

  RegisterWriter(FunctionClass unit, ClassBuilder owner, String name, int parts, int numbers) {
    super(owner, name, FunctionClass.descriptor(parts), SUPPORT);
    this.unit = unit;
    this.parts = parts;
    this.numbers = numbers;
  }

  private RegisterWriter(FunctionClass unit, ClassBuilder owner) {
    super(owner, FunctionClass.PACK, unit.packDescriptor(), SUPPORT);
    this.unit = unit;
    parts = 0;
    numbers = 0;
  }

  /** Writes the whole method that joins the parts of a unit's argument. */
  static void writePack(FunctionClass unit, ClassBuilder owner) {
    RegisterWriter code = new RegisterWriter(unit, owner);
    code.objectArray(unit.format.parts(), code::loadObject)
        .call("joinAll")
        .endWith(Opcodes.ARETURN);
  }

  private int localOf(int register) {
    return FIRST_PART + register + (register < parts ? 0 : numbers);
  }

  int localOfNumber(int register) {
    return FIRST_PART + parts + register;
  }

  void load(int register) {
    loadObject(localOf(register));
  }

  void store(int register) {
    storeObject(localOf(register));
  }

  void storeNumber(int register) {
    storeInt(localOfNumber(register));
  }

  void position(Position position) {
    if (position.register() == 0) {
      number(position.offset());
      return;
    }
    loadInt(localOfNumber(position.register()));
    if (position.offset() != 0) {
      number(position.offset());
      instruction(Opcodes.IADD);
    }
  }

  /** Pushes the row and both bounds. */
  void range(Piece.Range range) {
    load(range.row());
    position(range.start());
    position(range.end());
  }

  void parts() {
    for (int i = 0; i < parts; i++) {
      load(i);
    }
  }

  void packedArgument() {
    parts();
    invokeStatic(owner.name(), FunctionClass.PACK, unit.packDescriptor());
  }

  void invoke(FunctionClass callee, String method, int arity) {
    invokeStatic(callee.className, method, FunctionClass.descriptor(arity));
  }

  /** Calls a helper, and jumps if it says no. */
  void require(String test, Label otherwise) {
    call(test);
    jump(Opcodes.IFEQ, otherwise);
  }

  void countStep() {
    machine();
    call("countStep");
  }

  /** Lets the machine grow its stack, or stop. */
  void poll() {
    Label calm = new Label();
    machine().depth();
    require("needsAttention", calm);
    machine().depth();
    constant(unit.routine, Routine.class);
    packedArgument();
    call("poll");
    mark(calm);
  }
}
