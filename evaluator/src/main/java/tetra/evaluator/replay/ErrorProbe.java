package tetra.evaluator.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.AbsentValues;
import tetra.evaluator.Language;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Interest;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.result.Cause;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Stop;
import tetra.evaluator.result.Value;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Role;
import tetra.parser.text.Location;

/** Watches a run that is known to go wrong, and finds the calls that wait when it does. */
final class ErrorProbe implements Probe {
  /** A recursion that is known to be endless is followed only this far. */
  private static final int ENDLESS_DEPTH = 10_000;

  /** Deeper than this, no call is kept for the report once it has made its tail call. */
  private static final int MAX_KEPT_DEPTH = 50;

  final boolean isEndless;
  private final Diagnostic error;
  private final long maxCalls;
  private final @Nullable AbsenceTracker absences;

  /** Several failures may arise at the guilty place, and only the result tells which one counts. */
  private final Map<Cause, Scene> failures = new WeakHashMap<>();

  /** For a call that overlaps others, the calls that made it. */
  private final Map<Frame, WaitingCalls> callers = new WeakHashMap<>();

  private @Nullable WaitingCalls stack;
  private @Nullable Frame replaced;
  private @Nullable WaitingCalls endless;

  private record Scene(WaitingCalls stack, List<AbsenceTracker.Suspect> suspects) {}

  ErrorProbe(Language language, Diagnostic error, long maxCalls) {
    this.error = error;
    this.maxCalls = maxCalls;
    isEndless = error.message().key().contains("too-deep");
    absences = language.capability(AbsentValues.class).map(AbsenceTracker::new).orElse(null);
  }

  /** Forgets the frames that an earlier evaluation of the session has left behind. */
  void restart() {
    stack = null;
    endless = null;
  }

  /** The error with its notes; empty if the watched run did not come to the same end. */
  Optional<Diagnostic> explained(Outcome repeated) {
    if (endless != null) {
      return Optional.of(withCalls(endless.firstLines()));
    }
    if (repeated.diagnostics().stream().noneMatch(this::isTheError)) {
      return Optional.empty();
    }
    Value value = repeated.value();
    Scene scene = value == null ? scene() : failures.get(value.cause());
    if (scene == null) {
      return Optional.of(error);
    }
    Diagnostic listed = withCalls(scene.stack().lines());
    return Optional.of(absences == null ? listed : absences.explain(listed, scene.suspects()));
  }

  private boolean isTheError(Diagnostic other) {
    return other.location().span().equals(error.location().span())
        && other.message().equals(error.message());
  }

  /** The lines replace those that a language has listed itself, under {@code AREA.waits}. */
  private Diagnostic withCalls(List<Diagnostic.Related> lines) {
    List<Diagnostic.Related> kept = new ArrayList<>(lines);
    error.related().stream()
        .filter(note -> !note.message().baseKey().endsWith(".waits"))
        .forEach(kept::add);
    return new Diagnostic(
        error.kind(), error.severity(), error.location(), error.message(), kept, error.fixes());
  }

  private @Nullable Scene scene() {
    return stack == null
        ? null
        : new Scene(stack, absences == null ? List.of() : absences.suspects(stack));
  }

  @Override
  public Interest enter(Frame frame) {
    if (isEndless && stack != null && stack.depth >= ENDLESS_DEPTH && isBlamed(frame)) {
      endless = stack;
    }
    if (endless != null || frame.number() > maxCalls) {
      throw new Stop(Outcome.Status.CANCELLED, Message.of("run.cancelled"), null);
    }
    if (absences != null) {
      absences.enter(frame, replaced != null ? replaced : top());
    }
    boolean waits = isFirstCall(frame);
    resume(frame);
    return waits ? Interest.DETAILS_AND_RESULT : Interest.DETAILS;
  }

  /**
   * The first call of a function waits even for its tail call, so that the report shows how the run
   * came to the error. Later rounds of a loop replace one another.
   */
  private boolean isFirstCall(Frame frame) {
    if (frame.overlaps() || (stack != null && stack.depth > MAX_KEPT_DEPTH)) {
      return false;
    }
    for (WaitingCalls call = stack; call != null; call = call.below) {
      if (call.frame.isCall() && call.frame.definition().equals(frame.definition())) {
        return false;
      }
    }
    return frame.isCall();
  }

  private boolean isBlamed(Frame frame) {
    return error.message().arguments().toString().contains(WaitingCalls.nameOf(frame));
  }

  @Override
  public void resume(Frame frame) {
    replaced = null;
    // Of calls that overlap, only the one that is on top at the error is shown at its own place.
    stack =
        frame.overlaps()
            ? new WaitingCalls(frame, error.location(), callersOf(frame))
            : new WaitingCalls(frame, frame.definition(), stack);
  }

  /** A caller is entered before its calls, so its own callers are known by then. */
  private @Nullable WaitingCalls callersOf(Frame frame) {
    Frame.Caller caller = frame.caller();
    if (caller != null && !callers.containsKey(frame)) {
      Location place = Objects.requireNonNullElse(caller.step(), caller.frame().definition());
      callers.put(frame, new WaitingCalls(caller.frame(), place, callers.get(caller.frame())));
    }
    return callers.get(frame);
  }

  @Override
  public void step(Frame frame, Location place) {
    stack = new WaitingCalls(frame, place, Objects.requireNonNull(stack).below);
  }

  @Override
  public void tailCall(Frame frame) {
    pop();
    replaced = frame;
  }

  @Override
  public void suspend(Frame frame, @Nullable Value result) {
    pop();
  }

  @Override
  public void leave(Frame frame, Value result) {
    pop();
    if (absences != null) {
      absences.leave(frame, result, top());
    }
  }

  private void pop() {
    replaced = null;
    stack = Objects.requireNonNull(stack).below;
  }

  private @Nullable Frame top() {
    return stack == null ? null : stack.frame;
  }

  @Override
  public void value(Frame frame, Location place, Role role, Value value) {
    if (absences != null) {
      absences.value(frame, place, role, value);
    }
  }

  @Override
  public void bound(Frame frame, Location name, Value value) {
    if (absences != null) {
      absences.bound(frame, name, value);
    }
  }

  @Override
  public void chose(Frame frame, Location branch, @Nullable Value matched) {
    if (absences != null) {
      absences.chose();
    }
  }

  @Override
  public void failed(Frame frame, Location place, Value failure) {
    if (place.equals(error.location())) {
      failures.putIfAbsent(failure.cause(), scene());
    }
  }
}
