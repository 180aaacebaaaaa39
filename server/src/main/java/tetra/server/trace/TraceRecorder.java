package tetra.server.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Interest;
import tetra.evaluator.probe.Timeline;
import tetra.evaluator.result.Cause;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Role;
import tetra.parser.text.Location;
import tetra.server.calls.CallDetails;
import tetra.server.calls.CallRecorder;
import tetra.server.calls.RecordedCall;
import tetra.server.calls.Recording;
import tetra.server.graph.TickRecorder;

/**
 * Records the first calls of a run that cannot be repeated. It lets every call make its tail call,
 * so that a traced loop needs no more stack than it does in an ordinary run.
 */
final class TraceRecorder extends CallRecorder {
  private static final int VALUE_LENGTH = 200;
  private static final long MAX_DETAILS_BYTES = 40_000_000;
  private static final int MAX_FAILURES_OF_A_CALL = 32;

  /** The outermost calls end last and matter most, so no budget cuts them short. */
  private static final int UNCUT_CALLS = 100;

  private final boolean wantsDetails;
  private final long maxCalls;
  private final TracePictures pictures = new TracePictures(UNCUT_CALLS);
  private final TickRecorder ticks = new TickRecorder();
  private final List<Notes> notes = new ArrayList<>();

  /** For each running frame, the steps whose value will be its result. */
  private final List<@Nullable TailStep> stack = new ArrayList<>();

  /** The same for the frame that a tail call is about to push. */
  private @Nullable TailStep replaced;

  /** What a trace knows of a call beyond what every recording does. */
  private static final class Notes {
    final Map<Location, String> tailValues = new HashMap<>();
    final IdentityHashMap<Cause, Location> failures = new IdentityHashMap<>(2);
    Trace.@Nullable Cause cause;
    @Nullable Location site;
    @Nullable Location step;
    boolean isTail;
    boolean isCut;
    boolean isStopped;

    /** The place of its own frame in the stack, until that is popped. */
    int depth;

    /** A failure that was computed and then left unused is no cause. */
    void ended(Value result) {
      Cause carried = failures.isEmpty() ? null : result.cause();
      Location place = failures.get(carried);
      if (carried != null && place != null) {
        cause = new Trace.Cause(place, Message.of("trace.failure", carried.words()));
      }
      failures.clear();
    }
  }

  /**
   * A frame that made a tail call.
   *
   * @param endsCall whether the value is also the result of the whole call
   */
  private record TailStep(
      Notes call, @Nullable Location place, boolean endsCall, @Nullable TailStep earlier) {}

  TraceRecorder(long maxCalls, boolean wantsDetails) {
    super(
        call -> call.number() > maxCalls ? Keep.NOTHING : wantsDetails ? Keep.DETAILS : Keep.CALL,
        VALUE_LENGTH);
    this.maxCalls = maxCalls;
    this.wantsDetails = wantsDetails;
  }

  @Override
  public @Nullable Timeline timeline() {
    return wantsDetails ? ticks : null;
  }

  @Override
  public Interest enter(Frame frame) {
    super.enter(frame);
    Value argument = frame.argument();
    Interest interest = Interest.CALL;
    if (argument != null && frame.number() <= maxCalls) {
      Notes call = new Notes();
      Notes parent = notesOf(frame.parent());
      notes.add(call);
      call.depth = stack.size();
      call.site = parent == null ? null : parent.step;
      call.isTail = replaced != null && replaced.endsCall && replaced.call == parent;
      if (wantsDetails && hasRoomFor(frame)) {
        interest = Interest.DETAILS;
        ticks.enter(frame);
        pictures.add(frame.number(), Message.of("trace.page.argument"), argument);
      }
    }
    push();
    return interest;
  }

  @Override
  public void resume(Frame frame) {
    super.resume(frame);
    push();
  }

  @Override
  public void tailCall(Frame frame) {
    super.tailCall(frame);
    TailStep earlier = stack.remove(stack.size() - 1);
    Notes call = notesOf(frame.number());
    if (call == null) {
      replaced = earlier;
      return;
    }
    boolean isInLastDelay = earlier != null && earlier.call == call && earlier.endsCall;
    boolean isOwnFrame = call.depth == stack.size();
    call.depth = isOwnFrame ? -1 : call.depth;
    replaced = new TailStep(call, call.step, isOwnFrame || isInLastDelay, earlier);
  }

  @Override
  public void leave(Frame frame, Value result) {
    super.leave(frame, result);
    returned(result);
    Notes call = notesOf(frame.number());
    if (call != null) {
      call.depth = -1;
      call.ended(result);
    }
    if (wantsDetails && frame.number() <= maxCalls) {
      String name = frame.isCall() ? null : frame.name();
      Message label =
          name == null ? Message.of("trace.page.result") : Message.of("trace.as-is", name);
      pictures.add(frame.number(), label, result);
    }
  }

  @Override
  public void suspend(Frame frame, @Nullable Value result) {
    super.suspend(frame, result);
    returned(result);
  }

  @Override
  public void step(Frame frame, Location place) {
    Notes call = notesOf(frame.number());
    if (call != null) {
      call.step = place;
    }
  }

  @Override
  public void value(Frame frame, Location place, Role role, Value value) {
    ticks.value(frame, place, role, value);
    if (hasRoomFor(frame)) {
      super.value(frame, place, role, value);
    }
  }

  @Override
  public void bound(Frame frame, Location name, Value value) {
    if (hasRoomFor(frame)) {
      super.bound(frame, name, value);
      pictures.addNamed(frame.number(), Message.of("trace.as-is", name.text()), value);
    }
  }

  @Override
  public void failed(Frame frame, Location place, Value failure) {
    Notes call = notesOf(frame.number());
    Cause cause = failure.cause();
    if (call != null && cause != null && call.failures.size() < MAX_FAILURES_OF_A_CALL) {
      call.failures.putIfAbsent(cause, place);
    }
  }

  @Override
  public void stopped(Frame frame, Diagnostic reason) {
    super.stopped(frame, reason);
    Notes call = notesOf(frame.number());
    if (call != null) {
      call.isStopped = true;
    }
  }

  /** The trace of the run that ended in this way. */
  Trace trace(Outcome outcome) {
    Recording recording = finish(outcome);
    ticks.finish();

    List<Trace.Cause> causes =
        outcome.diagnostics().stream()
            .filter(each -> Trace.hasCauses(outcome))
            .map(each -> new Trace.Cause(each.location(), each.message()))
            .toList();
    List<Trace.Call> calls = new ArrayList<>();
    // A run that was stopped from outside may have recorded half of its last call.
    for (RecordedCall recorded : recording.calls()) {
      Notes call = notesOf(recorded.id());
      if (call == null) {
        break;
      }
      CallDetails details = recording.details().get(recorded.id());
      calls.add(
          new Trace.Call(
              recorded,
              call.isTail,
              call.site,
              details,
              call.isCut,
              call.tailValues,
              pictures.of(recorded.id()),
              call.isStopped && !causes.isEmpty() ? causes.get(0) : call.cause));
    }
    boolean isExplained = causes.isEmpty() || calls.stream().anyMatch(c -> c.cause() != null);
    return new Trace(
        recording.total(),
        calls,
        pictures.of(0),
        isExplained ? null : causes.get(0),
        outcome,
        ticks.hasTicks() ? ticks : null);
  }

  private @Nullable Notes notesOf(long number) {
    return number < 1 || number > notes.size() ? null : notes.get((int) number - 1);
  }

  /** Marks the call as cut if there is none. */
  private boolean hasRoomFor(Frame frame) {
    Notes call = notesOf(frame.number());
    if (call != null && frame.number() > UNCUT_CALLS && size() > MAX_DETAILS_BYTES) {
      call.isCut = true;
    }
    return call != null && !call.isCut;
  }

  private void push() {
    stack.add(replaced);
    replaced = null;
  }

  private void returned(@Nullable Value result) {
    replaced = null;
    TailStep latest = stack.remove(stack.size() - 1);
    if (latest == null || result == null) {
      return;
    }
    String text = result.excerpt(VALUE_LENGTH).marked();
    for (TailStep step = latest; step != null; step = step.earlier) {
      if (step.endsCall) {
        step.call.ended(result);
      }
      if (step.place != null) {
        step.call.tailValues.put(step.place, text);
      }
    }
  }
}
