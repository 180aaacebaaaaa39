package tetra.evaluator.pifagor.interpret;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.jvm.Tiering;
import tetra.evaluator.parallel.ForkCutoff;
import tetra.evaluator.pifagor.value.Signal;
import tetra.parser.text.Location;

/** What can be called: a function, a delayed list, a handler or a top-level expression. */
public final class CodeUnit {
  private static final int CLOSURE_FACTOR = 500;

  /**
   * Calls at a depth that it lets through are interpreted, since only there can they fork or be
   * watched.
   */
  public final ForkCutoff gate = new ForkCutoff();

  public final FrameLayout layout;
  final Location place;

  /** What its value prints as; null unless it is a function or a type. */
  final @Nullable String title;

  /** Whether it has work to share, and the evaluation has threads for that. */
  public boolean mayFork;

  final CompiledCode.Factory compiler;

  /** How many calls of one closure pay for code of its own. */
  final long closureThreshold;

  private final Tiering<CompiledCode> whole;
  private final Tiering<CompiledCode> onPair;
  private @Nullable Variable parameter;
  private List<Variable> captures = List.of();
  private Node body = new Node.Literal(Signal.PLAIN);
  private boolean forks;

  /** A copy of what {@link #whole} holds, which saves a load in every call of a closure. */
  private @Nullable CompiledCode code;

  /** Null unless it is a function or a top-level expression of a watched program. */
  @Nullable Node detailedBody;

  /** Whether the probe is to hear of its calls, which are then not worth compiling. */
  boolean watched;

  private int interpreted;
  private @Nullable Sample sample;

  /** The shapes that the interpreted calls of a function have had. */
  public record Sample(Shape function, Shape argument) {}

  public CodeUnit(
      FrameLayout layout, Location place, @Nullable String title, CompiledCode.Factory compiler) {
    this.layout = layout;
    this.place = place;
    this.title = title;
    this.compiler = compiler;
    closureThreshold = (long) (CLOSURE_FACTOR * (double) compiler.threshold().runs());
    whole = new Tiering<>(compiler.threshold(), () -> compiler.compile(this, false));
    onPair = new Tiering<>(compiler.threshold(), () -> compiler.compile(this, true));
  }

  /** Apart from the constructor, because functions refer to one another in circles. */
  public void define(@Nullable Variable parameter, List<Variable> captures, Node body) {
    this.parameter = parameter;
    this.captures = captures;
    this.body = body;
    this.forks = Nodes.forks(body);
  }

  public void watch(Node detailed) {
    detailedBody = detailed;
    watched = !layout.library;
  }

  public @Nullable Variable parameter() {
    return parameter;
  }

  public List<Variable> captures() {
    return captures;
  }

  public Node body() {
    return body;
  }

  public boolean canBeWatched() {
    return detailedBody != null;
  }

  public boolean forks() {
    return forks;
  }

  /** Null unless typed code may be made for it. */
  public @Nullable Sample sample() {
    return sample;
  }

  boolean isUntried() {
    return interpreted == 0 && code == null;
  }

  /** Looks at ever fewer of the interpreted calls. Races only change which. */
  void observe(Closure closure, Object argument) {
    int count = ++interpreted;
    if ((count & (count - 1)) == 0 && title != null && !canBeWatched()) {
      Sample earlier = sample;
      Shape function = Shape.ofCaptures(closure);
      Shape given = Shape.ofArgument(argument);
      sample =
          earlier == null
              ? new Sample(function, given)
              : new Sample(
                  earlier.function().followedBy(function), earlier.argument().followedBy(given));
    }
  }

  /** Counts calls that are about to happen, and gives null while the unit is not yet hot. */
  @Nullable CompiledCode codeFor(int comingCalls) {
    if (watched) {
      return null;
    }
    CompiledCode known = code;
    if (known == null) {
      known = whole.codeFor(comingCalls);
      code = known;
    }
    return known;
  }

  @Nullable CompiledCode pairCodeFor(int comingCalls) {
    return watched ? null : onPair.codeFor(comingCalls);
  }
}
