package tetra.evaluator.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.AbsentValues;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.result.Binding;
import tetra.evaluator.result.Value;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.text.Location;

/**
 * Follows {@link AbsentValues} through names, arguments and results. They are all one value, so it
 * goes by order: each frame remembers the origin of the last one that it saw.
 */
final class AbsenceTracker {
  private static final int MAX_PARTS = 32;
  private static final int MAX_NESTING = 2;

  private final AbsentValues language;
  private final Map<Frame, Seen> frames = new WeakHashMap<>();
  private final Map<String, Origin> globals = new HashMap<>();

  /** Whether the latest event gave an absent value, and whether it was the end of a call. */
  private boolean justSeen;

  private boolean justReturned;
  private boolean justChose;

  /** The call is kept as text, so that its frame can be collected. */
  private record Origin(Location place, AbsentValues.Making making, List<String> call) {}

  private static final class Seen {
    final Map<String, Origin> names = new HashMap<>();
    @Nullable Origin argument;
    @Nullable Origin latest;
    @Nullable Location latestUse;
  }

  /** The origins that may explain an error, as they were when it arose. */
  record Suspect(
      Location place, AbsentValues.Making making, List<String> call, @Nullable String receiver) {}

  AbsenceTracker(AbsentValues language) {
    this.language = language;
  }

  void enter(Frame frame, @Nullable Frame caller) {
    Origin passed = latestIn(caller);
    Value argument = frame.argument();
    if (passed != null && argument != null && holdsAbsent(argument, MAX_NESTING)) {
      seen(frame).latest = passed;
      seen(frame).argument = language.isAbsent(argument) ? passed : null;
    }
    justSeen = false;
    justReturned = false;
    justChose = false;
  }

  void chose() {
    justChose = true;
  }

  void leave(Frame frame, Value result, @Nullable Frame caller) {
    Origin origin = latestIn(frame);
    justReturned = language.isAbsent(result);
    if (justReturned && !justSeen && frame.isCall()) {
      AbsentValues.Making making =
          justChose ? AbsentValues.Making.COMPUTED : AbsentValues.Making.UNMATCHED;
      origin = origin(frame, frame.definition(), making);
    }
    if (caller != null && origin != null && holdsAbsent(result, MAX_NESTING)) {
      seen(caller).latest = origin;
    }
    justSeen = justReturned;
  }

  void value(Frame frame, Location place, Probe.Role role, Value value) {
    boolean wasReturned = justReturned;
    justReturned = false;
    justSeen = role != Probe.Role.ARGUMENT && language.isAbsent(value);
    if (role == Probe.Role.ARGUMENT
        || (!justSeen && globals.isEmpty() && latestIn(frame) == null)) {
      return;
    }
    Origin named = named(frame, place.text());
    if (named != null) {
      seen(frame).latest = named;
    } else if (justSeen && !wasReturned && !passesOn(frame, place, role)) {
      AbsentValues.Making making =
          role == Probe.Role.COMPUTED ? AbsentValues.Making.COMPUTED : AbsentValues.Making.WRITTEN;
      seen(frame).latest = origin(frame, place, making);
    }
    if (justSeen) {
      seen(frame).latestUse = place;
    }
  }

  /** Whether the expression only gives the absent value of one of its parts. */
  private boolean passesOn(Frame frame, Location place, Probe.Role role) {
    Location use = seen(frame).latestUse;
    return role == Probe.Role.RESULT || (use != null && place.span().encloses(use.span()));
  }

  void bound(Frame frame, Location name, Value value) {
    Origin origin = latestIn(frame);
    if (origin != null && holdsAbsent(value, MAX_NESTING)) {
      (frame.isCall() ? seen(frame).names : globals).put(name.text(), origin);
    }
  }

  private @Nullable Origin named(Frame frame, String text) {
    for (Frame scope = frame; scope != null; scope = scope.enclosing()) {
      Seen seen = frames.get(scope);
      if (seen != null && seen.names.containsKey(text)) {
        return seen.names.get(text);
      }
    }
    return globals.get(text);
  }

  /** The arguments of the nearest calls, and then what the innermost frame saw last. */
  List<Suspect> suspects(WaitingCalls stack) {
    List<Suspect> suspects = new ArrayList<>();
    WaitingCalls call = stack;
    for (int i = 0; i < MAX_PARTS && call != null; i++, call = call.below) {
      Seen seen = frames.get(call.frame);
      if (seen != null && seen.argument != null) {
        suspects.add(suspect(seen.argument, WaitingCalls.nameOf(call.frame)));
      }
    }
    Origin latest = latestIn(stack.frame);
    if (latest != null) {
      suspects.add(suspect(latest, null));
    }
    return suspects;
  }

  private static Suspect suspect(Origin origin, @Nullable String receiver) {
    return new Suspect(origin.place(), origin.making(), origin.call(), receiver);
  }

  /** Adds a note about the first suspect that the language finds guilty. */
  Diagnostic explain(Diagnostic error, List<Suspect> suspects) {
    for (Suspect suspect : suspects) {
      Optional<Message> note =
          language.explain(error, suspect.place(), suspect.making(), suspect.receiver());
      if (note.isPresent()) {
        List<String> call = suspect.call();
        return error.withRelated(
            suspect.place(),
            call.isEmpty() || suspect.receiver() != null
                ? note.get()
                : Message.of("run.origin", note.get(), call.get(0), call.get(1)));
      }
    }
    return error;
  }

  private static Origin origin(Frame frame, Location place, AbsentValues.Making making) {
    return new Origin(
        place,
        making,
        frame.isCall()
            ? List.of(WaitingCalls.nameOf(frame), WaitingCalls.argumentOf(frame))
            : List.of());
  }

  private boolean holdsAbsent(Value value, int nesting) {
    return language.isAbsent(value) || (nesting > 0 && anyHoldsAbsent(value.parts(), nesting - 1));
  }

  private boolean anyHoldsAbsent(List<Binding> parts, int nesting) {
    for (int i = 0; i < Math.min(parts.size(), MAX_PARTS); i++) {
      if (holdsAbsent(parts.get(i).value(), nesting)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Origin latestIn(@Nullable Frame frame) {
    Seen seen = frame == null ? null : frames.get(frame);
    return seen == null ? null : seen.latest;
  }

  private Seen seen(Frame frame) {
    return frames.computeIfAbsent(frame, unused -> new Seen());
  }
}
