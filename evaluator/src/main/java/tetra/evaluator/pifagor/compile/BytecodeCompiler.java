package tetra.evaluator.pifagor.compile;

import java.util.IdentityHashMap;
import org.objectweb.asm.Type;
import tetra.evaluator.jvm.ClassBuilder;
import tetra.evaluator.jvm.GeneratedClasses;
import tetra.evaluator.pifagor.interpret.CodeUnit;
import tetra.evaluator.pifagor.interpret.CompiledCode;
import tetra.evaluator.pifagor.interpret.Machine;

/** Makes one class for each unit and each length of list that the unit is called on. */
public final class BytecodeCompiler {
  /** The width of a variant that takes its argument whole. */
  static final int WHOLE = 1;

  /** A longer list is passed whole. */
  static final int MAX_WIDTH = 12;

  static final String ENTRY = "run";

  private static final String HEAD = "(" + Type.getDescriptor(Machine.class) + "I";
  private static final String CAPTURED = "[Ljava/lang/Object;";
  private static final String VALUE = "Ljava/lang/Object;I";
  private static final String RESULT = ")Ljava/lang/Object;";

  private final GeneratedClasses classes = new GeneratedClasses();
  private final IdentityHashMap<CodeUnit, String[]> variants = new IdentityHashMap<>();

  /** See {@link CompiledCode.Factory#compile}. */
  public CompiledCode compile(CodeUnit unit, boolean onPair) {
    return classes.instantiate(classOf(unit, onPair ? 2 : WHOLE), CompiledCode.class);
  }

  synchronized String classOf(CodeUnit unit, int width) {
    String[] names = variants.computeIfAbsent(unit, key -> new String[MAX_WIDTH + 1]);
    if (names[width] == null) {
      names[width] = classes.declare(name -> generate(name, unit, width));
    }
    return names[width];
  }

  static String descriptor(CodeUnit unit, int width) {
    return HEAD + (unit.captures().isEmpty() ? "" : CAPTURED) + VALUE.repeat(width) + RESULT;
  }

  private ClassBuilder generate(String name, CodeUnit unit, int width) {
    ClassBuilder compiled = start(name, unit, width);
    if (compiled.finishWith(new UnitCompiler(this, compiled, unit, width)::compile)) {
      return compiled;
    }
    ClassBuilder tooLarge = start(name, unit, width);
    new UnitCompiler(this, tooLarge, unit, width).deferToInterpreter();
    return tooLarge;
  }

  private static ClassBuilder start(String name, CodeUnit unit, int width) {
    ClassBuilder builder = new ClassBuilder(name, CompiledCode.class);
    if (width <= 2) {
      builder.bridge(
          width == WHOLE ? "call" : "callOnPair",
          HEAD + CAPTURED + VALUE.repeat(width) + RESULT,
          ENTRY,
          descriptor(unit, width));
    }
    return builder;
  }
}
