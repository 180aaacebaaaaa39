package tetra.server.calls;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Interest;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Stop;
import tetra.evaluator.result.Value;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Role;
import tetra.parser.text.Location;

/**
 * Counts the calls of one evaluation, and keeps those that its plan names. A call that ends in a
 * tail call gets the result of the call that replaced it.
 */
public class CallRecorder implements Probe {
  /** The name of a function that has none. */
  public static final String UNNAMED = "λ";

  /** How much to keep of a call. */
  public enum Keep {
    NOTHING,
    CALL,
    DETAILS
  }

  /** It is asked once about each call, in the order of their numbers. */
  public interface Plan {
    Keep of(Frame call);
  }

  private final Plan plan;
  private final int maxLength;
  private final Map<Long, Kept> kept = new LinkedHashMap<>();

  /** For each running frame, the latest of the kept calls that wait for its result. */
  private final List<@Nullable Kept> stack = new ArrayList<>();

  /** The same for the frame that a tail call is about to push. */
  private @Nullable Kept replaced;

  private @Nullable Frame stoppedIn;
  private long total;
  private long size;

  private static final class Kept {
    final RecordedCall start;
    final @Nullable CallDetails details;

    /** The kept call before this one in a chain of tail calls. */
    final @Nullable Kept replaces;

    @Nullable String result;
    boolean failed;
    long children;

    Kept(RecordedCall start, @Nullable CallDetails details, @Nullable Kept replaces) {
      this.start = start;
      this.details = details;
      this.replaces = replaces;
    }
  }

  /** Each value's text is cut at {@code maxLength}. */
  public CallRecorder(Plan plan, int maxLength) {
    this.plan = plan;
    this.maxLength = maxLength;
  }

  /** The details of a call so far, if they are kept. */
  public final @Nullable CallDetails detailsOf(Frame frame) {
    Kept call = kept.get(frame.number());
    return call == null ? null : call.details;
  }

  /** Roughly how many bytes the details take so far, so that a plan can stop asking for more. */
  public final long size() {
    return size;
  }

  /** For a probe to throw when it has heard all that it wants. */
  public static Stop enough() {
    return new Stop(Outcome.Status.CANCELLED, Message.of("calls.enough"), null);
  }

  /** For a subclass to answer in place of {@link #enter}, to hear no more of a function. */
  protected final Interest drop() {
    replaced = null;
    return Interest.NONE;
  }

  /** Whether details tell why a value is a failure. Finding that out is too slow for many calls. */
  protected boolean explainsFailures() {
    return false;
  }

  /** What was kept of the evaluation that ended in this way. */
  public final Recording finish(Outcome outcome) {
    if (outcome.status() == Outcome.Status.FAILED) {
      stack.forEach(waiting -> end(waiting, null, true));
      end(replaced, null, true);
      failOverlappingCalls();
    }
    List<RecordedCall> calls = new ArrayList<>();
    Map<Long, CallDetails> details = new HashMap<>();
    for (Kept call : kept.values()) {
      RecordedCall start = call.start;
      calls.add(
          new RecordedCall(
              start.id(),
              start.parent(),
              start.function(),
              start.definition(),
              start.argument(),
              call.result,
              call.failed,
              call.children));
      if (call.details != null) {
        details.put(start.id(), call.details);
      }
    }
    return new Recording(total, calls, details);
  }

  @Override
  public Interest enter(Frame frame) {
    Value argument = frame.argument();
    Keep keep = Keep.NOTHING;
    if (argument != null) {
      total = frame.number();
      Kept parent = kept.get(frame.parent());
      if (parent != null) {
        parent.children++;
      }
      keep = plan.of(frame);
      if (keep != Keep.NOTHING) {
        CallDetails details = keep == Keep.DETAILS ? new CallDetails(maxLength) : null;
        replaced = new Kept(started(frame, argument), details, replaced);
        kept.put(frame.number(), replaced);
      }
    }
    push();
    return keep == Keep.DETAILS ? Interest.DETAILS_AND_RESULT : Interest.CALL;
  }

  @Override
  public void resume(Frame frame) {
    push();
  }

  @Override
  public void tailCall(Frame frame) {
    replaced = pop();
  }

  @Override
  public void leave(Frame frame, Value result) {
    if (frame.overlaps()) {
      // It may have been suspended and resumed since it was entered.
      stack.set(stack.size() - 1, kept.get(frame.number()));
    }
    returned(result);
  }

  @Override
  public void completed(Frame frame, Value result) {
    Kept call = kept.get(frame.number());
    if (call != null) {
      call.result = result.excerpt(maxLength).marked();
    }
  }

  @Override
  public void stopped(Frame frame, Diagnostic reason) {
    stoppedIn = frame;
  }

  @Override
  public void suspend(Frame frame, @Nullable Value result) {
    returned(result);
  }

  @Override
  public void value(Frame frame, Location place, Role role, Value value) {
    CallDetails details = detailsOf(frame);
    if (details != null) {
      size -= details.size();
      details.value(place, role, value, frame.overlaps());
      size += details.size();
    }
  }

  @Override
  public void bound(Frame frame, Location name, Value value) {
    CallDetails details = detailsOf(frame);
    if (details != null) {
      if (explainsFailures() && !details.bindings().containsKey(name)) {
        details.explain(name, value);
      }
      size -= details.size();
      details.bound(name, value, frame.overlaps());
      size += details.size();
    }
  }

  @Override
  public void chose(Frame frame, Location branch, @Nullable Value matched) {
    CallDetails details = detailsOf(frame);
    if (details != null) {
      size -= details.size();
      details.chose(branch, matched);
      size += details.size();
    }
  }

  private RecordedCall started(Frame frame, Value argument) {
    return new RecordedCall(
        frame.number(),
        frame.parent(),
        Objects.requireNonNullElse(frame.name(), UNNAMED),
        frame.definition(),
        argument.excerpt(maxLength).marked(),
        null,
        false,
        0);
  }

  /** The stack does not show who waits for a call that overlaps others. */
  private void failOverlappingCalls() {
    for (Frame frame = stoppedIn; frame != null && frame.overlaps(); ) {
      Kept call = kept.get(frame.number());
      if (call != null && call.result == null) {
        call.failed = true;
      }
      Frame.Caller caller = frame.caller();
      frame = caller == null ? null : caller.frame();
    }
  }

  private void push() {
    stack.add(replaced);
    replaced = null;
  }

  private @Nullable Kept pop() {
    return stack.remove(stack.size() - 1);
  }

  private void returned(@Nullable Value result) {
    replaced = null;
    Kept waiting = pop();
    if (waiting != null && result != null) {
      end(waiting, result.excerpt(maxLength).marked(), result.isFailure());
      for (Kept call = waiting; call != null && explainsFailures(); call = call.replaces) {
        if (call.details != null) {
          call.details.explain(call.start.definition(), result);
        }
      }
    }
  }

  private static void end(@Nullable Kept latest, @Nullable String result, boolean failed) {
    for (Kept call = latest; call != null; call = call.replaces) {
      call.result = result;
      call.failed = failed;
    }
  }
}
