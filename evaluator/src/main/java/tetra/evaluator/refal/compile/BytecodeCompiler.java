package tetra.evaluator.refal.compile;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.jvm.GeneratedClasses;
import tetra.evaluator.jvm.Threshold;
import tetra.evaluator.refal.interpret.CompiledCode;
import tetra.evaluator.refal.interpret.Routine;
import tetra.evaluator.refal.interpret.Rule;

/** Makes one class for each version of a function, when the JVM first needs it. */
public final class BytecodeCompiler implements CompiledCode.Factory {
  private final Threshold threshold;
  private final IdentityHashMap<Routine, FunctionClass> units = new IdentityHashMap<>();
  private @Nullable GeneratedClasses classes;

  public BytecodeCompiler(int firstCalls) {
    threshold = Threshold.ofFastInterpreter(firstCalls);
  }

  @Override
  public Threshold threshold() {
    return threshold;
  }

  @Override
  public @Nullable CompiledCode compile(Routine routine) {
    FunctionClass unit = unitOf(routine);
    if (unit == null) {
      return null;
    }
    routine.isCompiled = true;
    return classes().instantiate(unit.className, CompiledCode.class);
  }

  /** The current version of a function; null if it is to be interpreted. */
  @Nullable FunctionClass unitOf(Routine routine) {
    Rule rules = routine.isBroken() || routine.isTable() ? null : routine.rules();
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
