package tetra.server.debug;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Session;
import tetra.evaluator.WatchedSession;
import tetra.evaluator.host.Host;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Interest;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.replay.EffectLog;
import tetra.evaluator.replay.Pass;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Stop;
import tetra.evaluator.result.Value;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Snippet;
import tetra.parser.text.Location;
import tetra.parser.text.Source;

/**
 * Runs one program and holds it still where the user wants. The program has a thread of its own,
 * which calls the {@link Probe}'s methods; one other thread gives the orders.
 */
public final class Debugger implements Probe {
  private static final int MAX_FAILURE_LENGTH = 500;
  private static final int MAX_INPUT_MEGABYTES = 16;
  private static final int ALARMING_DEPTH = 100_000;

  /** Hears what happens, on whichever thread it happens. */
  public interface Listener {
    void paused(Pause pause);

    /** What an expression of the user's has printed. */
    void printed(String text);

    void remark(Message message);
  }

  private final Debuggee debuggee;
  private final Listener listener;
  private final @Nullable WatchedSession traced;
  private final Breakpoints breakpoints;
  private final Expressions expressions;
  private final CallStack stack = new CallStack();
  private final Stepping stepping = new Stepping(stack, this::isTyped);
  private final Timeline timeline = new Timeline();
  private final EffectLog effects = new EffectLog(MAX_INPUT_MEGABYTES);
  private Pass pass = effects.pass();
  private final Semaphore resumption = new Semaphore(0);
  private volatile @Nullable Host host;
  private volatile @Nullable Pause pause;
  private volatile Pause.@Nullable Reason wanted;
  private volatile Set<StopTrigger> alarms = Set.of();
  private volatile boolean terminated;

  /** An expression's entry lies past the definitions that are evaluated before it. */
  private boolean awaitsExpression;

  private boolean hasBeenDeep;

  /** Whether this run is to end, so that another can start from the beginning. */
  private boolean rewinds;

  /** The moment to which Step Back leads from the present pause. */
  private long stepBehind;

  /** Runs nothing yet. */
  public Debugger(Debuggee debuggee, Launch launch, Listener listener) {
    this.debuggee = debuggee;
    this.listener = listener;
    expressions = new Expressions(listener);
    traced =
        launch.noDebug() || debuggee.hasErrors()
            ? null
            : debuggee.language().watch(debuggee.program(), this);
    breakpoints = new Breakpoints(debuggee, traced);
    awaitsExpression = launch.stopOnEntry() && launch.expression() != null;
    wanted = launch.stopOnEntry() && !awaitsExpression ? Pause.Reason.ENTRY : null;
  }

  public Debuggee debuggee() {
    return debuggee;
  }

  public Breakpoints breakpoints() {
    return breakpoints;
  }

  /**
   * Evaluates in one of {@link #calls}. Throws {@link RefusedException} if there is no value.
   *
   * @param row the call's place in the stack, from 0
   */
  public Value evaluate(int row, String expression) {
    Frame frame = frameAt(row);
    Optional<Value> variable = Expressions.variable(frame, expression);
    if (variable.isPresent()) {
      return variable.get();
    }
    Value value = expressions.run(frame, expression, timeline.isTravelling());
    timeline.noteEvaluation(new Timeline.Evaluation(row, expression));
    return value;
  }

  private Frame frameAt(int row) {
    List<Pause.Call> calls = stack.calls(stack.top().shownPlace(), row + 1);
    if (row >= calls.size()) {
      throw new RefusedException("debug.stale");
    }
    return calls.get(row).frame();
  }

  public void setAlarms(Set<StopTrigger> chosen) {
    alarms = chosen;
  }

  /** Blocks until the program ends, and returns its exit status. */
  public int run(InputStream input, OutputStream output, OutputStream errors) {
    return debuggee.run(Watched::new, input, output, errors);
  }

  /** Null while the program runs. */
  public @Nullable Pause pause() {
    return pause;
  }

  /** The innermost calls of a paused program. */
  public List<Pause.Call> calls(int count) {
    return stack.calls(Objects.requireNonNull(pause).place(), count);
  }

  public void requestPause() {
    if (pause == null) {
      wanted = Pause.Reason.REQUEST;
    }
  }

  public void resume(StepGoal goal) {
    if (pause != null) {
      stepping.aimAt(goal);
      wanted = null;
      pause = null;
      resumption.release();
    }
  }

  /** Whether the user has asked to end the program. */
  public boolean isTerminated() {
    return terminated;
  }

  /** Throws {@link RefusedException} unless the program is paused and can be run again. */
  public void requireWayBack() {
    if (pause == null) {
      throw new RefusedException("debug.running");
    }
    if (!effects.isWhole()) {
      throw new RefusedException("debug.no-way-back", MAX_INPUT_MEGABYTES);
    }
  }

  /** Goes to this call's previous step, or else to the step that made the call. */
  public void stepBack() {
    timeline.seek(stepBehind);
    rewind();
  }

  /** Goes to the last breakpoint or failure before this pause, or else to the first step. */
  public void reverseContinue() {
    timeline.search();
    rewind();
  }

  private void rewind() {
    rewinds = true;
    pass.abandon();
    resume(StepGoal.CONTINUE);
  }

  public void terminate() {
    terminated = true;
    pause = null;
    Host running = host;
    if (running != null) {
      running.cancellation().request();
    }
    resumption.release();
  }

  @Override
  public Interest enter(Frame frame) {
    stack.enter(frame);
    return Interest.DETAILS;
  }

  @Override
  public void resume(Frame frame) {
    stack.enter(frame);
  }

  @Override
  public void tailCall(Frame frame) {
    stack.tailCall();
  }

  @Override
  public void step(Frame frame, Location place) {
    advance();
    considerStep(place);
    repeatEvaluations();
  }

  private void advance() {
    timeline.advance();
    if (timeline.endsSearch(false)) {
      rewinds = true;
      pass.abandon();
      throw cancelled();
    }
  }

  private void repeatEvaluations() {
    for (Timeline.Evaluation evaluation : timeline.dueEvaluations()) {
      try {
        expressions.run(frameAt(evaluation.row()), evaluation.text(), true);
      } catch (RefusedException ignored) {
        // Only what it does to the program matters, not its value.
      }
    }
  }

  private void considerStep(Location place) {
    Activation top = stack.top();
    Location previous = top.isUndecided ? null : top.place;
    top.isUndecided = false;
    top.place = place;
    if (isTyped(place.source())) {
      wanted = awaitsExpression && !timeline.isTravelling() ? Pause.Reason.ENTRY : wanted;
      awaitsExpression = false;
      if (wanted != Pause.Reason.REQUEST) {
        return;
      }
    } else if (stack.depth() == 1 && top.frame.name() == null && !breakpoints.isStep(place)) {
      return;
    }
    stepBehind = top.latestStep;
    top.latestStep = isTyped(place.source()) ? top.latestStep : timeline.now();
    if (wanted == Pause.Reason.REQUEST) {
      timeline.stopTravelling();
    }
    if (timeline.isTravelling()) {
      travelPast(place, previous);
    } else {
      stopIfDue(place, hitsAt(place, previous));
    }
  }

  private void travelPast(Location place, @Nullable Location previous) {
    List<Integer> hits = timeline.isSearching() ? hitsAt(place, previous) : List.of();
    if (!hits.isEmpty()) {
      timeline.noteStop(Pause.Reason.BREAKPOINT, hits);
    }
    Timeline.Destination arrival = timeline.arrival(true);
    if (arrival != null) {
      hold(new Pause(arrival.reason(), place, arrival.breakpoints(), null, null));
    }
  }

  private void stopIfDue(Location place, List<Integer> hits) {
    Pause.Reason reason = wanted;
    if (reason == Pause.Reason.ENTRY || (reason != null && hits.isEmpty())) {
      hold(Pause.at(reason, place));
    } else if (!hits.isEmpty()) {
      hold(new Pause(Pause.Reason.BREAKPOINT, place, hits, null, null));
    } else if (stepping.stopsAtStep()) {
      hold(Pause.at(Pause.Reason.STEP, place));
    } else if (stack.depth() >= ALARMING_DEPTH
        && !hasBeenDeep
        && alarms.contains(StopTrigger.DEPTH)) {
      hasBeenDeep = true;
      hold(
          new Pause(
              Pause.Reason.DEPTH,
              place,
              List.of(),
              null,
              Message.of("debug.depth", ALARMING_DEPTH)));
    }
  }

  /** Whether it is an expression of the launch or the console. An untitled document is not. */
  private boolean isTyped(Source source) {
    return source.path() == null && debuggee.addressOf(source).isEmpty();
  }

  private List<Integer> hitsAt(Location place, @Nullable Location previous) {
    List<Breakpoint.Placed> candidates = breakpoints.in(place.source());
    if (candidates.isEmpty()) {
      return List.of();
    }
    List<Integer> hits = new ArrayList<>();
    for (Breakpoint.Placed placed : candidates) {
      if (placed.isReachedBy(place, previous) && holds(placed, place)) {
        hits.add(placed.breakpoint().id());
      }
    }
    return hits;
  }

  /**
   * A condition that has no value stops the program, so that the user can mend it. But the first
   * step of a line may only define the function whose names the condition uses.
   */
  private boolean holds(Breakpoint.Placed placed, Location place) {
    String condition = placed.breakpoint().condition();
    try {
      return condition == null || evaluate(0, condition).isTrue();
    } catch (RefusedException refused) {
      if (placed.wholeLine() && breakpoints.goesOnAlongItsLine(place)) {
        stack.top().isUndecided = true;
        return false;
      }
      if (!timeline.isTravelling()) {
        listener.remark(
            Message.of(
                "debug.condition",
                String.valueOf(condition),
                placed.step().line(),
                refused.reason()));
      }
      return true;
    }
  }

  @Override
  public void suspend(Frame frame, @Nullable Value result) {
    if (result == null) {
      stack.leave();
    } else {
      leave(frame, result);
    }
  }

  @Override
  public void leave(Frame frame, Value result) {
    advance();
    stepBehind = stack.top().latestStep;
    stack.leave();
    if (stepping.stopsAfter(frame)) {
      Pause.Result returned =
          new Pause.Result(Message.of("debug.returned", Pause.nameOf(frame)), result);
      hold(new Pause(Pause.Reason.STEP, stack.top().shownPlace(), List.of(), returned, null));
    }
    if (stack.depth() > 0) {
      repeatEvaluations();
    }
  }

  @Override
  public void failed(Frame frame, Location place, Value failure) {
    advance();
    stepBehind = stack.top().latestStep;
    boolean alarming = alarms.contains(StopTrigger.ERRORS);
    if (alarming && timeline.isSearching()) {
      timeline.noteStop(Pause.Reason.FAILURE, List.of());
    } else if (timeline.isTravelling() ? timeline.arrival(false) != null : alarming) {
      Pause.Result result = new Pause.Result(Message.of("debug.failure.value"), failure);
      Message problem =
          Message.of(
              "debug.failure",
              Objects.requireNonNull(failure.cause()).words(),
              failure.excerpt(MAX_FAILURE_LENGTH).marked());
      hold(new Pause(Pause.Reason.FAILURE, place, List.of(), result, problem));
    }
    repeatEvaluations();
  }

  /** Blocks the program's thread until it is told to go on. */
  private void hold(Pause next) {
    await(next);
    if (terminated || rewinds) {
      throw cancelled();
    }
  }

  private static Stop cancelled() {
    return new Stop(Outcome.Status.CANCELLED, Message.of("run.cancelled"), null);
  }

  private void await(Pause next) {
    if (terminated) {
      return;
    }
    try {
      Objects.requireNonNull(host).world().output().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    pause = next;
    listener.paused(next);
    resumption.acquireUninterruptibly();
  }

  /**
   * The program's session. It pauses before it reports a run-time error, and starts again to go
   * back.
   */
  private final class Watched implements Session {
    @Override
    public Outcome evaluate(Snippet expression, Host given) {
      return perform((session, logged) -> session.evaluate(expression, logged), adopt(given));
    }

    @Override
    public Outcome run(@Nullable Snippet function, @Nullable Snippet argument, Host given) {
      return perform((session, logged) -> session.run(function, argument, logged), adopt(given));
    }

    private Outcome perform(BiFunction<Session, Host, Outcome> evaluation, Host given) {
      if (traced == null) {
        return examine(evaluation.apply(debuggee.language().load(debuggee.program()), given));
      }
      Session session = traced;
      while (true) {
        Outcome outcome = evaluation.apply(session, pass.over(given));
        rewinds = rewinds || timeline.endsSearch(true);
        outcome = rewinds && !terminated ? outcome : examine(outcome);
        if (!rewinds || terminated) {
          return outcome;
        }
        rewinds = false;
        stack.clear();
        timeline.restart();
        pass = effects.pass();
        session = debuggee.language().watch(debuggee.program(), Debugger.this);
      }
    }

    private Host adopt(Host given) {
      host = given;
      if (terminated) {
        given.cancellation().request();
      }
      return given;
    }

    private Outcome examine(Outcome outcome) {
      if (terminated && outcome.status() == Outcome.Status.CANCELLED) {
        // The user asked for this end, so it is no error.
        return new Outcome(outcome.status(), null, List.of(), outcome.exitStatus());
      }
      boolean isError =
          outcome.status() == Outcome.Status.FAILED || outcome.status() == Outcome.Status.LIMIT;
      if (isError
          && alarms.contains(StopTrigger.ERRORS)
          && stack.depth() > 0
          && !outcome.diagnostics().isEmpty()) {
        Diagnostic error = outcome.diagnostics().get(0);
        timeline.stopTravelling();
        timeline.advance();
        stepBehind = stack.top().latestStep;
        await(new Pause(Pause.Reason.ERROR, placeOf(error), List.of(), null, error.message()));
      }
      return outcome;
    }

    /** An error may be reported at a call, though it arose in the frame of what was called. */
    private Location placeOf(Diagnostic error) {
      Location step = stack.top().shownPlace();
      Location exact = error.location();
      boolean isInStep = exact.source().equals(step.source()) && step.span().encloses(exact.span());
      return isInStep ? exact : step;
    }
  }
}
