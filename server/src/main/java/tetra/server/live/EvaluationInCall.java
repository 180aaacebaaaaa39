package tetra.server.live;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Cancellation;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Interest;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Definition;
import tetra.parser.text.Location;
import tetra.server.calls.CallCounter;
import tetra.server.calls.CallRecorder;
import tetra.server.reply.Reply;

/**
 * Evaluates a part of a function's text with the local names of one call. Names come and go as the
 * call runs, so it takes the innermost step that holds the text. If no such step has run or has the
 * names, it takes the call's end, or else its first step.
 */
public final class EvaluationInCall implements Probe {
  private final ShownCall shown;
  private final Location text;
  private final Location owner;
  private final Limits limits;
  private final Cancellation cancellation;
  private final CallCounter counter = new CallCounter();
  private @Nullable Frame call;
  private @Nullable Reply reply;

  /** The length of the step that gave the reply, if that step holds the text. */
  private int narrowest = Integer.MAX_VALUE;

  private EvaluationInCall(
      ShownCall shown, Location text, Limits limits, Cancellation cancellation) {
    this.shown = shown;
    this.text = text;
    this.limits = limits;
    this.cancellation = cancellation;
    Location function = shown.function();
    owner =
        Outlines.around(shown.file().program(), function)
            .map(Definition::extent)
            .map(function.source()::at)
            .orElse(function);
  }

  /** Blocks. Empty if the example did not get to that call. */
  public static Optional<Reply> of(
      ShownCall shown, Location text, Limits limits, Cancellation cancellation) {
    EvaluationInCall probe = new EvaluationInCall(shown, text, limits, cancellation);
    new Replay(shown.file(), shown.example(), limits, false, cancellation).run(probe, limits);
    return Optional.ofNullable(probe.reply);
  }

  @Override
  public Interest enter(Frame frame) {
    Location function = frame.definition();
    if (call != null || !frame.isCall()) {
      return Interest.NONE;
    }
    if (!function.equals(shown.function())) {
      // A local function sees the names of the calls around it only if those have details.
      return encloses(owner, function) ? Interest.DETAILS : Interest.NONE;
    }
    if (counter.count(frame) < shown.index()) {
      return Interest.CALL;
    }
    call = frame;
    return Interest.DETAILS_AND_RESULT;
  }

  @Override
  public void step(Frame frame, Location place) {
    if (frame != call) {
      return;
    }
    if (encloses(place, text) && place.span().length() < narrowest) {
      if (evaluate(frame)) {
        narrowest = place.span().length();
      }
    } else if (reply == null) {
      evaluate(frame);
    }
    if (isOutOfTime()) {
      throw CallRecorder.enough();
    }
  }

  @Override
  public void leave(Frame frame, Value result) {
    if (frame == call) {
      evaluateAtEnd(frame);
      throw CallRecorder.enough();
    }
  }

  @Override
  public void stopped(Frame frame, Diagnostic reason) {
    if (call != null) {
      evaluateAtEnd(call);
    }
  }

  private void evaluateAtEnd(Frame frame) {
    if (narrowest == Integer.MAX_VALUE && !isOutOfTime()) {
      narrowest = 0;
      evaluate(frame);
    }
  }

  /** Tells whether the text could be evaluated there. */
  private boolean evaluate(Frame frame) {
    Evaluation evaluation = Evaluation.inFrame(frame, text, limits, cancellation);
    boolean ran = evaluation.outcome().status() != Outcome.Status.REJECTED;
    if (ran || reply == null) {
      reply = evaluation.reply();
    }
    return ran;
  }

  private boolean isOutOfTime() {
    return reply != null
        && (reply.status() == Outcome.Status.LIMIT || reply.status() == Outcome.Status.CANCELLED);
  }

  private static boolean encloses(Location outer, Location inner) {
    return outer.source().equals(inner.source()) && outer.span().encloses(inner.span());
  }
}
