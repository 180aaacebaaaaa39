package tetra.evaluator.pifagor.compile;

import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import tetra.evaluator.jvm.ClassBuilder;
import tetra.evaluator.jvm.GeneratedClasses;
import tetra.evaluator.pifagor.compile.typed.TypedCompiler;
import tetra.evaluator.pifagor.compile.typed.TypedMethod;
import tetra.evaluator.pifagor.interpret.Closure;
import tetra.evaluator.pifagor.interpret.CodeUnit;
import tetra.evaluator.pifagor.interpret.CompiledCode;
import tetra.evaluator.pifagor.interpret.Machine;
import tetra.evaluator.pifagor.interpret.Shape;

/** Makes one class for each {@link Variant} that is called. */
public final class BytecodeCompiler {
  /** Bounds the time spent on code for single closures, and the values that it keeps alive. */
  private static final int MAX_CLOSURES = 48;

  static final String ENTRY = "run";

  private static final String HEAD = "(" + Type.getDescriptor(Machine.class) + "I";
  private static final String CAPTURED = "[Ljava/lang/Object;";
  private static final String VALUE = "Ljava/lang/Object;I";
  private static final String RESULT = ")Ljava/lang/Object;";

  private final GeneratedClasses classes = new GeneratedClasses();
  private final TypedCompiler typed = new TypedCompiler();
  private final IdentityHashMap<CodeUnit, String[]> shared = new IdentityHashMap<>();
  private final IdentityHashMap<Closure, String[]> specialised = new IdentityHashMap<>();

  /** See {@link CompiledCode.Factory#compile}. */
  public CompiledCode compile(CodeUnit unit, boolean onPair) {
    return instantiate(new Variant(unit, null, onPair ? 2 : Variant.WHOLE));
  }

  /** See {@link CompiledCode.Factory#specialise}. */
  public @Nullable CompiledCode specialise(Closure closure) {
    return admits(closure) ? instantiate(Variant.of(closure, Variant.WHOLE)) : null;
  }

  private CompiledCode instantiate(Variant variant) {
    return classes.instantiate(classOf(variant), CompiledCode.class);
  }

  /** Whether {@link Variant#of} may be used for the closure, which it then always may. */
  synchronized boolean admits(Closure closure) {
    if (closure.captured.length == 0 || specialised.containsKey(closure)) {
      return true;
    }
    if (specialised.size() == MAX_CLOSURES) {
      return false;
    }
    specialised.put(closure, new String[Variant.MAX_WIDTH + 1]);
    return true;
  }

  synchronized String classOf(Variant variant) {
    String[] names =
        variant.closure() == null
            ? shared.computeIfAbsent(variant.unit(), key -> new String[Variant.MAX_WIDTH + 1])
            : Objects.requireNonNull(specialised.get(variant.closure()));
    if (names[variant.width()] == null) {
      names[variant.width()] = classes.declare(name -> generate(name, variant));
    }
    return names[variant.width()];
  }

  static String descriptor(Variant variant) {
    return HEAD
        + (variant.takesCaptured() ? CAPTURED : "")
        + VALUE.repeat(variant.width())
        + RESULT;
  }

  /** Typed code if the function allows it. Its general code is then made only if it is needed. */
  private ClassBuilder generate(String name, Variant variant) {
    ClassBuilder owner = start(name, variant);
    TypedMethod method = typedMethod(owner, variant);
    if (method == null) {
      return generateGeneral(name, variant);
    }
    new TypedEntry(owner, variant, method)
        .write(classes.declare(general -> generateGeneral(general, variant)));
    return owner;
  }

  private @Nullable TypedMethod typedMethod(ClassBuilder owner, Variant variant) {
    CodeUnit.Sample sample = variant.unit().sample();
    if (sample == null) {
      return null;
    }
    Shape argument = sample.argument();
    if (variant.width() != Variant.WHOLE
        && (argument.kind != Shape.Kind.TUPLE || argument.parts.size() != variant.width())) {
      return null;
    }
    Closure closure = variant.closure();
    return typed.compile(owner, closure == null ? sample.function() : Shape.of(closure), argument);
  }

  private ClassBuilder generateGeneral(String name, Variant variant) {
    ClassBuilder compiled = start(name, variant);
    if (compiled.finishWith(new UnitCompiler(this, compiled, variant)::compile)) {
      return compiled;
    }
    ClassBuilder tooLarge = start(name, variant);
    new UnitCompiler(this, tooLarge, variant).deferToInterpreter();
    return tooLarge;
  }

  private static ClassBuilder start(String name, Variant variant) {
    ClassBuilder builder = new ClassBuilder(name, CompiledCode.class);
    if (variant.width() <= 2) {
      builder.bridge(
          variant.width() == Variant.WHOLE ? "call" : "callOnPair",
          HEAD + CAPTURED + VALUE.repeat(variant.width()) + RESULT,
          ENTRY,
          descriptor(variant));
    }
    return builder;
  }
}
