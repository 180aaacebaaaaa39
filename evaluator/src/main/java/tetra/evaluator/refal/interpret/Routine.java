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

  /** Fewer sentences than this are sooner tried in turn than looked up. */
  private static final int MIN_INDEXED = 32;

  /** Compiled code tries about this many sentences in the time of one look-up. */
  private static final int TRIES_A_LOOK_UP = 128;

  /** The interpreter takes about this many times as long to try a sentence. */
  private static final long SLOWER_THAN_COMPILED = 16;

  /** Interpreted calls take much more stack, so from this depth on they count for more. */
  private static final int DEEP = 10_000;

  private static final int WEIGHT_OF_DEEP_CALL = 100;

  /** The version whose compiled code may run. Any other must hand its call to {@link #call}. */
  public int runnableVersion;

  /** Until it has been compiled, compiled callers go through {@link #call}, which counts. */
  public boolean isCompiled;

  /** How many registers its interpreted calls have needed. */
  int registers;

  private final CodeOrigin origin;
  private final Location location;
  private final Tiering<CompiledCode> tiering;
  private @Nullable Rule rules;
  private final List<Diagnostic> errors;
  private boolean isBroken;
  private int version;
  private @Nullable RuleIndex index;
  private @Nullable ArgumentFormat format;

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
    isBroken = !errors.isEmpty();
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

  /** That in which the interpreter takes its argument. */
  ArgumentFormat format() {
    ArgumentFormat known = format;
    return known != null ? known : findFormat();
  }

  private ArgumentFormat findFormat() {
    Rule first = isBroken() || index() != null ? null : rules;
    format = first == null ? ArgumentFormat.WHOLE : ArgumentFormat.of(first);
    return format;
  }

  /** Null while it would spare a call only a few sentences. */
  @Nullable RuleIndex index() {
    Rule first = rules;
    return first == null || first.count() < MIN_INDEXED ? null : indexOf(first);
  }

  private @Nullable RuleIndex indexOf(Rule first) {
    if (index == null) {
      index = new RuleIndex();
    }
    index.update(first);
    return first.count() - index.largestGroup() < MIN_INDEXED ? null : index;
  }

  /** Whether the interpreter, which looks sentences up, is faster than code that tries them all. */
  public boolean isTable() {
    Rule first = rules;
    RuleIndex known = first == null || first.count() < TRIES_A_LOOK_UP ? null : index();
    return first != null
        && known != null
        && first.count() > TRIES_A_LOOK_UP + SLOWER_THAN_COMPILED * known.largestGroup();
  }

  public boolean isBroken() {
    return isBroken;
  }

  /** Counts the changes of its sentences. */
  public int version() {
    return version;
  }

  void setRules(@Nullable Rule changed) {
    boolean watched = isWatched();
    rules = changed;
    isBroken = false;
    // Finding the format anew after each change would make remembering results quadratic.
    format = ArgumentFormat.WHOLE;
    version = (version + 1) & Integer.MAX_VALUE;
    tiering.backOff();
    isCompiled = false;
    setWatched(watched);
  }

  void countAsCall() {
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
    CompiledCode code = codeAt(depth);
    return code != null ? code.call(machine, depth, argument) : interpret(machine, depth, argument);
  }

  /** Makes a call without compiled code. */
  public Object interpret(Machine machine, int depth, Object argument) {
    Object[] parts = format().split(argument, registers);
    if (parts == null) {
      throw machine.impossible(depth, this, rules(), argument);
    }
    return new Activation(machine, depth).run(this, format(), parts);
  }

  /** Counts a call whose argument is in these parts, and says whether to interpret it so. */
  @SuppressWarnings("ReferenceEquality") // A function has one object for its format.
  boolean interprets(ArgumentFormat parts, int depth) {
    return parts == format && !isWatched() && codeAt(depth) == null;
  }

  private @Nullable CompiledCode codeAt(int depth) {
    return tiering.codeFor(depth < DEEP ? 1 : WEIGHT_OF_DEEP_CALL);
  }
}
