package tetra.evaluator.pifagor.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import tetra.evaluator.jvm.ClassBuilder;
import tetra.evaluator.pifagor.compile.typed.TypedMethod;
import tetra.evaluator.pifagor.interpret.Machine;
import tetra.evaluator.pifagor.interpret.Shape;
import tetra.evaluator.pifagor.interpret.WrongGuess;
import tetra.evaluator.pifagor.value.DataList;

/**
 * Writes the ways into a typed method. They check that the values have its shapes, and leave the
 * call to general code if not, or if the typed code has ever guessed wrong.
 */
final class TypedEntry {
  private static final String MAP = "mapInts";
  private static final String MAP_DESCRIPTOR =
      "(" + Type.getDescriptor(Machine.class) + "I[Ljava/lang/Object;[I[II[I)I";

  private final ClassBuilder owner;
  private final Variant variant;
  private final TypedMethod method;
  private final Trust trust = new Trust();

  /** Races on it only make a call go wrong once more. */
  public static final class Trust {
    public int isLost;
  }

  TypedEntry(ClassBuilder owner, Variant variant, TypedMethod method) {
    this.owner = owner;
    this.variant = variant;
    this.method = method;
  }

  /** Writes the variant's method. The named class has the same one in general code. */
  void write(String generalClass) {
    String descriptor = BytecodeCompiler.descriptor(variant);
    MethodWriter out = new MethodWriter(owner, BytecodeCompiler.ENTRY, descriptor);
    int captured = variant.takesCaptured() ? out.newVariable() : -1;
    List<Operand.Atom> parameters = new ArrayList<>();
    for (int i = 0; i < variant.width(); i++) {
      parameters.add(out.newLocal(false));
    }
    Label general = new Label();
    Label start = new Label();
    Label end = new Label();
    catchWrongGuesses(out, start, end);
    List<Operand.Atom> captures = checkedCaptures(out, captured, general);
    boolean isTuple = method.argument.kind == Shape.Kind.TUPLE;
    List<Shape> shapes = isTuple ? method.argument.parts : List.of(method.argument);
    List<Operand.Atom> arguments =
        shapes.size() == parameters.size()
            ? parameters
            : new ApplicationCompiler(out).elementsOf(parameters.get(0), shapes.size(), general);
    check(out, arguments, shapes, general);
    out.mark(start).machine().depth();
    push(out, captures, method.function.parts);
    push(out, arguments, shapes);
    method.invoke(out);
    giveResult(out);
    loseTrust(out, end);
    out.mark(general).machine().depth();
    if (captured >= 0) {
      out.loadObject(captured);
    }
    for (Operand.Atom parameter : parameters) {
      out.push(parameter);
    }
    out.invokeStatic(generalClass, BytecodeCompiler.ENTRY, descriptor).endWith(Opcodes.ARETURN);
    if (mapsInts(shapes)) {
      writeMap();
    }
  }

  private boolean mapsInts(List<Shape> shapes) {
    Shape.Kind result = method.result().kind;
    return variant.width() <= 2
        && shapes.equals(Collections.nCopies(variant.width(), Shape.INT))
        && (result == Shape.Kind.INT || result == Shape.Kind.INT_OR_SIGNAL);
  }

  /** See {@code CompiledCode.mapInts}. A loop of its own lets the JIT put the function into it. */
  private void writeMap() {
    owner.bridge(MAP, MAP_DESCRIPTOR, MAP + "Statically", MAP_DESCRIPTOR);
    MethodWriter out = new MethodWriter(owner, MAP + "Statically", MAP_DESCRIPTOR);
    int captured = out.newVariable();
    int[] inputs = {out.newVariable(), out.newVariable()};
    int count = out.newVariable();
    int results = out.newVariable();
    int index = out.newVariable();
    int kept = out.newVariable();
    Label declined = new Label();
    Label loop = new Label();
    Label done = new Label();
    Label end = new Label();
    catchWrongGuesses(out, loop, end);
    List<Operand.Atom> captures = checkedCaptures(out, captured, declined);
    out.number(0).storeInt(index).number(0).storeInt(kept);
    out.mark(loop).loadInt(index).loadInt(count).jump(Opcodes.IF_ICMPGE, done);
    out.machine().depth();
    push(out, captures, method.function.parts);
    for (int i = 0; i < variant.width(); i++) {
      out.loadObject(inputs[i]).loadInt(index).instruction(Opcodes.IALOAD);
    }
    method.invoke(out);
    out.loadObject(results).loadInt(kept);
    out.call(
        TypedMethod.SUPPORT, method.result().kind == Shape.Kind.INT ? "keep" : "keepUnlessSignal");
    out.storeInt(kept).increment(index).jump(loop);
    out.mark(done).loadInt(kept).instruction(Opcodes.IRETURN);
    loseTrust(out, end);
    out.mark(declined).number(-1).endWith(Opcodes.IRETURN);
  }

  /** The JVM throws the second on an overflow or a zero divisor. */
  private static void catchWrongGuesses(MethodWriter out, Label start, Label end) {
    out.catchAt(start, end, WrongGuess.class);
    out.catchAt(start, end, ArithmeticException.class);
  }

  private void loseTrust(MethodWriter out, Label handler) {
    out.mark(handler).instruction(Opcodes.POP);
    out.constant(trust, Trust.class).number(1).putIntField(Trust.class, "isLost");
  }

  private List<Operand.Atom> checkedCaptures(MethodWriter out, int variable, Label otherwise) {
    out.constant(trust, Trust.class).getIntField(Trust.class, "isLost");
    out.jump(Opcodes.IFNE, otherwise);
    List<Operand.Atom> captures = new ArrayList<>();
    for (int i = 0; i < method.function.parts.size(); i++) {
      captures.add(out.machine().loadObject(variable).number(i).call("captured").result());
      if (method.function.parts.get(i).kind == Shape.Kind.NOTHING) {
        out.pushReference(captures.get(i));
        out.loadObject(variable).call("isOwnerOf").jump(Opcodes.IFEQ, otherwise);
      }
    }
    check(out, captures, method.function.parts, otherwise);
    return captures;
  }

  private static void check(
      MethodWriter out, List<Operand.Atom> values, List<Shape> shapes, Label otherwise) {
    for (int i = 0; i < shapes.size(); i++) {
      Shape shape = shapes.get(i);
      if (shape.kind == Shape.Kind.NOTHING) {
        continue;
      }
      out.pushReference(values.get(i));
      switch (shape.kind) {
        case INT -> out.jump(Opcodes.IFNONNULL, otherwise);
        case FLOAT -> out.instanceOf(Double.class).jump(Opcodes.IFEQ, otherwise);
        case BOOL -> out.instanceOf(Boolean.class).jump(Opcodes.IFEQ, otherwise);
        case LIST -> out.call(TypedMethod.SUPPORT, "isList").jump(Opcodes.IFEQ, otherwise);
        case CONSTANT ->
            out.constant(shape.identity(), Object.class).jump(Opcodes.IF_ACMPNE, otherwise);
        default -> out.call("isOrdinary").jump(Opcodes.IFEQ, otherwise);
      }
    }
  }

  private static void push(MethodWriter out, List<Operand.Atom> values, List<Shape> shapes) {
    for (int i = 0; i < shapes.size(); i++) {
      Operand.Atom value = values.get(i);
      switch (shapes.get(i).kind) {
        case INT -> out.pushInt(value);
        case FLOAT -> out.pushFloat(value);
        case BOOL -> {
          out.pushReference(value);
          out.call(TypedMethod.SUPPORT, "asBool");
        }
        case LIST -> {
          out.pushReference(value);
          out.cast(DataList.class).instruction(Opcodes.DUP).getIntField(DataList.class, "size");
          out.number(0).instruction(Opcodes.SWAP);
        }
        case ANY -> out.pushBoxed(value);
        default -> {}
      }
    }
  }

  private void giveResult(MethodWriter out) {
    switch (method.result().kind) {
      case INT -> out.machine().call(TypedMethod.SUPPORT, "returnInt");
      case INT_OR_SIGNAL -> out.machine().call(TypedMethod.SUPPORT, "returnIntOrSignal");
      case ANY -> out.machine().call(TypedMethod.SUPPORT, "returnAny");
      case FLOAT -> out.call(TypedMethod.SUPPORT, "boxFloat");
      case BOOL -> out.call(TypedMethod.SUPPORT, "boxBool");
      default -> {}
    }
    out.instruction(Opcodes.ARETURN);
  }
}
