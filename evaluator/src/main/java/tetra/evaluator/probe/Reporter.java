package tetra.evaluator.probe;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.parser.text.Location;

/**
 * A language's side of the probe during one evaluation. It numbers the calls and keeps the stack of
 * frames. Details go straight to {@link #probe}, for a frame that {@link Frame#hasDetails}.
 */
public final class Reporter {
  public final Probe probe;

  private final List<Entry> stack = new ArrayList<>();
  private long calls;

  /** The frame whose tail call is about to start. */
  private @Nullable Frame replaced;

  private record Entry(Frame frame, boolean resumed) {}

  private Reporter(Probe probe) {
    this.probe = probe;
  }

  /**
   * For {@link Frame#evaluate}, which shares its code with the watched evaluation. So it must drop
   * no function, and a delay that it leaves behind must be able to report details later.
   */
  public static Reporter silent() {
    return new Reporter(frame -> Interest.DETAILS);
  }

  /** Null if there is no probe. */
  public static @Nullable Reporter of(@Nullable Probe probe) {
    return probe == null ? null : new Reporter(probe);
  }

  /** Passes an evaluation's outcome on, having reported where it stopped if it did. */
  public static Outcome ended(@Nullable Reporter reporter, Outcome outcome) {
    if (reporter != null && outcome.status() != Outcome.Status.OK) {
      Frame top = reporter.top();
      if (top != null && !outcome.diagnostics().isEmpty()) {
        reporter.probe.stopped(top, outcome.diagnostics().get(0));
      }
    }
    return outcome;
  }

  /** Gives false if the probe wants no more of this function. Top-level code is always entered. */
  public boolean enter(Frame frame) {
    if (frame.argument != null) {
      Frame parent = replaced != null ? replaced : top();
      frame.number = ++calls;
      frame.parent = parent == null ? 0 : parent.number;
    }
    replaced = null;
    frame.interest = probe.enter(frame);
    if (frame.interest == Interest.NONE && frame.isCall()) {
      return false;
    }
    stack.add(new Entry(frame, false));
    return true;
  }

  /** Pushes an earlier frame again. It is popped like any other. */
  public void resume(Frame frame) {
    replaced = null;
    stack.add(new Entry(frame, true));
    probe.resume(frame);
  }

  /** Pops the frame, and any resumed ones above it that an early exit has skipped. */
  public void leave(Frame frame, Value result) {
    replaced = null;
    Entry entry = pop();
    while (entry.frame != frame) {
      probe.suspend(entry.frame, null);
      entry = pop();
    }
    if (entry.resumed) {
      probe.suspend(frame, result);
    } else {
      probe.leave(frame, result);
    }
    release(frame);
  }

  /** Pops the top frame, which has more to do later. */
  public void interrupt() {
    probe.suspend(pop().frame, null);
  }

  /** Pops the top frame with the result of its call, even if the frame was resumed. */
  public void complete(Value result) {
    Frame frame = pop().frame;
    probe.leave(frame, result);
    release(frame);
  }

  /** Pops the top frame, whose result will be that of the next one. */
  public void tailCall() {
    Frame frame = pop().frame;
    replaced = frame;
    probe.tailCall(frame);
    release(frame);
  }

  /** Says that a chain of tail calls is over. The probe may have dropped the last of them. */
  public void endTailCalls() {
    replaced = null;
  }

  /** Whether the frame is on top, and no tail call of another is about to start. */
  public boolean isRunning(Frame frame) {
    return replaced == null && top() == frame;
  }

  public void failed(Location place, Value failure) {
    Frame top = top();
    if (top != null) {
      probe.failed(top, place, failure);
    }
  }

  public @Nullable Frame top() {
    return stack.isEmpty() ? null : stack.get(stack.size() - 1).frame;
  }

  private Entry pop() {
    return stack.remove(stack.size() - 1);
  }

  /** A loop that passes delays along would otherwise keep all its frames through them. */
  private static void release(Frame frame) {
    if (!frame.hasDetails()) {
      frame.argument = null;
    }
  }
}
