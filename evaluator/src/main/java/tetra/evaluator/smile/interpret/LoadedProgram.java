package tetra.evaluator.smile.interpret;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.jvm.Threshold;
import tetra.evaluator.result.Binding;
import tetra.evaluator.smile.value.PrintedValue;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Term;

/** The state of a loaded program: its constants, and the code made for it so far. */
public final class LoadedProgram {
  public final DelayAnalysis openness = new DelayAnalysis();

  public final TailLoops tailLoops = new TailLoops(this);
  final Threshold threshold;

  /** Null unless the program is watched. */
  final WatchedCall.@Nullable Evaluator evaluator;

  private final List<Routine> routines;
  private final Supplier<DelayAnalysis> ofRoutines;
  private final java.util.function.Function<LoadedProgram, CompiledCode.Compiler> compilers;
  private final Map<Routine, CompilationUnit> units = new ConcurrentHashMap<>();
  private final IdentityHashMap<Term, CompilationUnit> parts = new IdentityHashMap<>();
  private final Map<Routine, Delay> constants = new ConcurrentHashMap<>();
  private CompiledCode.@Nullable Compiler compiler;
  private boolean analysed;

  /** The first units are compiled once they have run more than {@code threshold} times. */
  public LoadedProgram(
      List<Routine> routines,
      Supplier<DelayAnalysis> ofRoutines,
      long threshold,
      java.util.function.Function<LoadedProgram, CompiledCode.Compiler> compilers,
      WatchedCall.@Nullable Evaluator evaluator) {
    this.routines = routines;
    this.ofRoutines = ofRoutines;
    this.threshold = new Threshold(threshold);
    this.compilers = compilers;
    this.evaluator = evaluator;
  }

  /** Call before an evaluation. It drops any code whose assumptions no longer hold. */
  public synchronized void prepare(List<Routine> expressions) {
    boolean stale = openness.analyse(expressions);
    if (!analysed) {
      openness.include(ofRoutines.get());
      analysed = true;
    }

    for (CompilationUnit part : parts.values()) {
      part.gate.reset();
    }
    if (stale) {
      compiler = null;
      units.values().forEach(CompilationUnit::forgetCode);
      parts.values().forEach(CompilationUnit::forgetCode);
    }
  }

  public CompilationUnit unit(Routine routine) {
    CompilationUnit known = units.get(routine);
    return known != null
        ? known
        : units.computeIfAbsent(routine, key -> new CompilationUnit(this, key, null));
  }

  public CompilationUnit unit(Routine routine, Term part) {
    synchronized (parts) {
      return parts.computeIfAbsent(part, key -> new CompilationUnit(this, routine, key));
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
        computed.add(new Binding(routine.name(), PrintedValue.of(value)));
      }
    }
    return computed;
  }

  synchronized @Nullable CompiledCode compile(CompilationUnit unit) {
    if (compiler == null) {
      compiler = compilers.apply(this);
    }
    return compiler.compile(unit);
  }
}
