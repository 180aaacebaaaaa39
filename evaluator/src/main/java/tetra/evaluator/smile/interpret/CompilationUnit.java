package tetra.evaluator.smile.interpret;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.jvm.Tiering;
import tetra.evaluator.parallel.ForkCutoff;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Term;

/**
 * A piece of code that is compiled once it is hot: a routine, or a delay or a {@code ::} inside
 * one.
 */
public final class CompilationUnit {
  public final Routine routine;

  /** The delay or the interpretation; null for the routine itself. */
  public final @Nullable Term part;

  final ForkCutoff gate = new ForkCutoff();

  private final LoadedProgram linker;
  private final Tiering<CompiledCode> tiering;
  private volatile @Nullable TailPositions tailPositions;

  /** Whether the probe wants no more of its calls. */
  boolean dropped;

  CompilationUnit(LoadedProgram linker, Routine routine, @Nullable Term part) {
    this.linker = linker;
    this.routine = routine;
    this.part = part;
    tiering = new Tiering<>(linker.threshold, () -> linker.compile(this));
  }

  /** Counts runs that are about to happen, and gives null while they are to be interpreted. */
  @Nullable CompiledCode codeFor(int comingRuns) {
    return tiering.codeFor(comingRuns);
  }

  public TailPositions tailPositions() {
    TailPositions known = tailPositions;
    if (known == null) {
      known = new TailPositions(routine);
      tailPositions = known;
    }
    return known;
  }

  void forgetCode() {
    tiering.reset();
  }

  /** Whether a call may go straight to compiled code. */
  public boolean isUnwatched() {
    return dropped || linker.evaluator == null;
  }

  /** The {@code depth} is the caller's. */
  public Object call(Machine machine, int depth, Object[] captured, Object argument) {
    CompiledCode compiled = isUnwatched() ? codeFor(1) : null;
    return compiled != null
        ? compiled.call(machine, depth, captured, argument)
        : Interpreter.call(machine, depth, this, captured, argument);
  }
}
