package tetra.evaluator.refal.interpret;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.jvm.Tiering;
import tetra.evaluator.refal.builtin.ProgramEnd;
import tetra.evaluator.result.Outcome;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Location;

/** A user's function. It is interpreted at first, and compiled once it has been called often. */
public final class Routine extends Callee {
  private static final int NO_VERSION = -1;

  /** The version whose compiled code may run. Any other must hand its call to {@link #call}. */
  public int runnableVersion;

  private final CodeOrigin origin;
  private final Location location;
  private final Tiering<CompiledCode> tiering;
  private @Nullable Rule rules;
  private List<Diagnostic> errors;
  private int version;

  Routine(
      CodeOrigin origin,
      Location location,
      @Nullable Rule rules,
      List<Diagnostic> errors,
      CompiledCode.Factory compiler) {
    this.origin = origin;
    this.location = location;
    this.rules = rules;
    this.errors = errors;
    tiering = new Tiering<>(compiler.threshold(), () -> compiler.compile(this));
  }

  @Override
  public String name() {
    return Objects.requireNonNull(origin.function());
  }

  /** Where it was first defined. */
  CodeOrigin origin() {
    return origin;
  }

  @Override
  public boolean isNested() {
    return name().startsWith("{") && !origin.generated();
  }

  @Override
  public boolean leadsToRoutine(Machine machine, CallSite site, Object argument) {
    return !origin.isLibrary();
  }

  @Override
  Object shown(Object argument) {
    return origin.withoutCaptured(argument);
  }

  Location location() {
    return location;
  }

  /** Its sentences. If its text has errors, the evaluation ends with them. */
  public @Nullable Rule rules() {
    if (isBroken()) {
      throw new ProgramEnd(Outcome.rejected(errors));
    }
    return rules;
  }

  public boolean isBroken() {
    return !errors.isEmpty();
  }

  /** Counts the changes of its sentences. */
  public int version() {
    return version;
  }

  void setRules(@Nullable Rule changed) {
    boolean watched = isWatched();
    rules = changed;
    errors = List.of();
    version = (version + 1) & Integer.MAX_VALUE;
    tiering.backOff();
    setWatched(watched);
  }

  /** A turn of a search costs as much as a call, and so brings compiling as much nearer. */
  void countTurn() {
    tiering.count();
  }

  boolean isWatched() {
    return runnableVersion == NO_VERSION;
  }

  void setWatched(boolean watched) {
    runnableVersion = watched ? NO_VERSION : version;
  }

  @Override
  public Object call(Machine machine, int depth, Object argument) {
    if (isWatched()) {
      return WatchedCall.run(this, machine, depth, argument);
    }
    CompiledCode code = tiering.codeFor(1);
    return code != null ? code.call(machine, depth, argument) : interpret(machine, depth, argument);
  }

  /** Makes a call without compiled code. */
  public Object interpret(Machine machine, int depth, Object argument) {
    return new Activation(machine, depth).run(this, argument);
  }
}
