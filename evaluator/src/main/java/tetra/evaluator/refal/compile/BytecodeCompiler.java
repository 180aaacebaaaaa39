package tetra.evaluator.refal.compile;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.jvm.GeneratedClasses;
import tetra.evaluator.refal.interpret.CompiledCode;
import tetra.evaluator.refal.interpret.Routine;
import tetra.evaluator.refal.interpret.Rule;

/** Makes one class for each version of a function, when the JVM first needs it. */
public final class BytecodeCompiler implements CompiledCode.Factory {
  private final int threshold;
  private final IdentityHashMap<Routine, FunctionClass> units = new IdentityHashMap<>();
  private @Nullable GeneratedClasses classes;

  public BytecodeCompiler(int threshold) {
    this.threshold = threshold;
  }

  @Override
  public int threshold() {
    return threshold;
  }

  @Override
  public @Nullable CompiledCode compile(Routine routine) {
    FunctionClass unit = unitOf(routine);
    return unit == null ? null : classes().instantiate(unit.className, CompiledCode.class);
  }

  /** The current version of a function; null if it has no sentences to compile. */
  @Nullable FunctionClass unitOf(Routine routine) {
    Rule rules = routine.isBroken() ? null : routine.rules();
    if (rules == null) {
      return null;
    }
    FunctionClass unit = units.get(routine);
    if (unit == null || unit.version != routine.version()) {
      unit = new FunctionClass(routine, rules, this, classes());
      units.put(routine, unit);
    }
    return unit;
  }

  private GeneratedClasses classes() {
    if (classes == null) {
      classes = new GeneratedClasses();
    }
    return classes;
  }
}
