package tetra.evaluator.refal.compiler;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.jvm.GeneratedClasses;
import tetra.evaluator.refal.runtime.Code;
import tetra.evaluator.refal.runtime.Routine;
import tetra.evaluator.refal.runtime.Rule;

/** Makes one class for each version of a function, when the JVM first needs it. */
public final class BytecodeCompiler implements Code.Factory {
  private final int threshold;
  private final IdentityHashMap<Routine, Unit> units = new IdentityHashMap<>();
  private @Nullable GeneratedClasses classes;

  public BytecodeCompiler(int threshold) {
    this.threshold = threshold;
  }

  @Override
  public int threshold() {
    return threshold;
  }

  @Override
  public @Nullable Code compile(Routine routine) {
    Unit unit = unitOf(routine);
    return unit == null ? null : classes().instantiate(unit.className, Code.class);
  }

  /** The current version of a function; null if it has no sentences to compile. */
  @Nullable Unit unitOf(Routine routine) {
    Rule rules = routine.isBroken() ? null : routine.rules();
    if (rules == null) {
      return null;
    }
    Unit unit = units.get(routine);
    if (unit == null || unit.version != routine.version()) {
      unit = new Unit(routine, rules, this, classes());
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
