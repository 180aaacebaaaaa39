package tetra.server.debug;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Frame;
import tetra.parser.text.Source;

/**
 * Decides when a {@link StepGoal} is reached. Frames, not depths, tell calls apart: see tail calls.
 */
final class Stepping {
  private final CallStack stack;
  private final Predicate<Source> isTyped;
  private StepGoal goal = StepGoal.CONTINUE;
  private @Nullable Frame from;
  private int depth;

  Stepping(CallStack stack, Predicate<Source> isTyped) {
    this.isTyped = isTyped;
    this.stack = stack;
  }

  void aimAt(StepGoal next) {
    goal = next;
    depth = stack.depth();
    from = depth == 0 ? null : stack.top().frame;
  }

  boolean stopsAtStep() {
    return goal == StepGoal.STEP_IN || (goal == StepGoal.STEP_OVER && stack.top().frame == from);
  }

  /** Call once the frame has left the stack. */
  boolean stopsAfter(Frame left) {
    boolean isDeeper = left.overlaps() ? left != from : stack.depth() >= depth;
    if (goal == StepGoal.CONTINUE || (goal != StepGoal.STEP_IN && isDeeper)) {
      return false;
    }
    if (stack.depth() == 0 || isTyped.test(stack.top().shownPlace().source())) {
      // There is no caller to show, so whatever runs next will do.
      goal = StepGoal.STEP_IN;
      return false;
    }
    if (!left.overlaps() && (stack.top().frame == left || stack.top().frame == from)) {
      // Only a part of the call has ended, such as a delay.
      depth = stack.depth();
      return false;
    }
    return true;
  }
}
