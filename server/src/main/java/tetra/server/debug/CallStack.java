package tetra.server.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Frame;
import tetra.parser.text.Location;

/** The calls that have not returned. Only the program's thread changes it. */
final class CallStack {
  /** Enough to tell how the program came here, while a loop still runs in constant space. */
  private static final int MAX_TAIL_CALLERS = 8;

  private final List<Activation> active = new ArrayList<>();
  private @Nullable Activation tailCaller;

  /** Calls that overlap leave the stack and come back, and then go on from where they stood. */
  private final Map<Frame, Standing> interrupted = new WeakHashMap<>();

  private record Standing(@Nullable Location place, long latestStep, boolean isUndecided) {}

  int depth() {
    return active.size();
  }

  Activation top() {
    return active.get(active.size() - 1);
  }

  void enter(Frame frame) {
    if (frame.overlaps()) {
      enterOverlapping(frame);
      return;
    }
    Activation entered = new Activation(frame);
    Activation previous = tailCaller != null || active.isEmpty() ? tailCaller : top();
    boolean resumes = previous != null && previous.frame == frame;
    entered.latestStep = previous == null ? 0 : previous.latestStep;
    if (previous != null && resumes) {
      entered.place = previous.place;
      entered.isUndecided = previous.isUndecided;
    }
    if (tailCaller != null) {
      entered.tailCallers = resumes ? tailCaller.tailCallers : handOver(tailCaller);
      tailCaller = null;
    }
    active.add(entered);
  }

  private void enterOverlapping(Frame frame) {
    Activation entered = new Activation(frame);
    Standing before = interrupted.get(frame);
    if (before != null) {
      entered.place = before.place;
      entered.isUndecided = before.isUndecided;
    }
    entered.latestStep =
        before != null ? before.latestStep : active.isEmpty() ? 0 : top().latestStep;
    active.add(entered);
  }

  private static List<Activation> handOver(Activation caller) {
    List<Activation> earlier = caller.tailCallers;
    caller.tailCallers = List.of();
    List<Activation> callers = new ArrayList<>(Math.min(earlier.size() + 1, MAX_TAIL_CALLERS));
    callers.add(caller);
    callers.addAll(earlier.subList(0, Math.min(earlier.size(), MAX_TAIL_CALLERS - 1)));
    return callers;
  }

  void tailCall() {
    tailCaller = pop();
  }

  void leave() {
    tailCaller = null;
    Activation left = pop();
    if (!active.isEmpty() && top().frame == left.frame) {
      top().latestStep = left.latestStep;
    }
  }

  void clear() {
    tailCaller = null;
    active.clear();
  }

  private Activation pop() {
    Activation left = active.remove(active.size() - 1);
    if (left.frame.overlaps()) {
      interrupted.put(left.frame, new Standing(left.place, left.latestStep, left.isUndecided));
    }
    return left;
  }

  /**
   * At most {@code count} calls, the innermost first.
   *
   * @param here where the innermost stands
   */
  List<Pause.Call> calls(Location here, int count) {
    List<Pause.Call> calls = new ArrayList<>();
    if (!active.isEmpty() && top().frame.overlaps()) {
      return callers(top().frame, here, count);
    }
    Frame previous = null;
    for (int i = active.size() - 1; i >= 0 && calls.size() < count; i--) {
      Activation activation = active.get(i);
      // A part of a call that runs directly within it is no new call to the user.
      if (activation.frame != previous) {
        Location place = calls.isEmpty() ? here : activation.shownPlace();
        calls.add(new Pause.Call(activation.frame, place, false));
      }
      previous = activation.frame;
      for (Activation caller : activation.tailCallers) {
        Activation below = i == 0 ? null : active.get(i - 1);
        if (below == null || below.frame != caller.frame) {
          calls.add(new Pause.Call(caller.frame, caller.shownPlace(), true));
        }
      }
    }
    return calls.subList(0, Math.min(count, calls.size()));
  }

  private static List<Pause.Call> callers(Frame innermost, Location here, int count) {
    List<Pause.Call> calls = new ArrayList<>(List.of(new Pause.Call(innermost, here, false)));
    for (Frame.Caller caller = innermost.caller();
        caller != null && calls.size() < count;
        caller = caller.frame().caller()) {
      Location place = Objects.requireNonNullElse(caller.step(), caller.frame().definition());
      calls.add(new Pause.Call(caller.frame(), place, false));
    }
    return calls;
  }
}
