package tetra.evaluator.smile.runtime;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Binding;
import tetra.evaluator.smile.value.Printed;
import tetra.parser.smile.checked.Routine;
import tetra.parser.smile.checked.Term;

/** The state of a loaded program: its constants, and the code made for it so far. */
public final class Linker {
  public final Openness openness = new Openness();

  final long threshold;

  /** Null unless the program is watched. */
  final WatchedCall.@Nullable Evaluator evaluator;

  private final List<Routine> routines;
  private final java.util.function.Function<Linker, Code.Compiler> compilers;
  private final Map<Routine, Unit> units = new ConcurrentHashMap<>();
  private final IdentityHashMap<Term, Unit> parts = new IdentityHashMap<>();
  private final Map<Routine, Delay> constants = new ConcurrentHashMap<>();
  private Code.@Nullable Compiler compiler;
  private boolean surveyed;

  /** A unit is compiled once it has run more than {@code threshold} times. */
  public Linker(
      List<Routine> routines,
      long threshold,
      java.util.function.Function<Linker, Code.Compiler> compilers,
      WatchedCall.@Nullable Evaluator evaluator) {
    this.routines = routines;
    this.threshold = threshold;
    this.compilers = compilers;
    this.evaluator = evaluator;
  }

  /** Call before an evaluation. It drops any code whose assumptions no longer hold. */
  public synchronized void prepare(List<Routine> expressions) {
    boolean stale = openness.survey(expressions);
    if (!surveyed) {
      openness.survey(routines);
      surveyed = true;
    }

    for (Unit part : parts.values()) {
      part.gate.reset();
    }
    if (stale) {
      compiler = null;
      units.values().forEach(Unit::forgetCode);
      parts.values().forEach(Unit::forgetCode);
    }
  }

  public Unit unit(Routine routine) {
    Unit known = units.get(routine);
    return known != null ? known : units.computeIfAbsent(routine, key -> new Unit(this, key, null));
  }

  public Unit unit(Routine routine, Term part) {
    synchronized (parts) {
      return parts.computeIfAbsent(part, key -> new Unit(this, routine, key));
    }
  }

  /** What computes the constant once. Unlike that of a delay, its value may be a delay. */
  public Delay constant(Routine constant) {
    return constants.computeIfAbsent(constant, key -> new Delay.OfConstant(unit(key)));
  }

  /** The top-level constants that have a value. */
  List<Binding> computedConstants() {
    List<Binding> computed = new ArrayList<>();
    for (Routine routine : routines) {
      Object value =
          routine.kind() == Routine.Kind.CONSTANT ? constant(routine).valueIfOpen() : null;
      if (value != null) {
        computed.add(new Binding(routine.name(), Printed.of(value)));
      }
    }
    return computed;
  }

  synchronized @Nullable Code compile(Unit unit) {
    if (compiler == null) {
      compiler = compilers.apply(this);
    }
    return compiler.compile(unit);
  }
}
