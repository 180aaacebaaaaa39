package tetra.evaluator.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Frame;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.text.Location;

/** An immutable stack of frames, the innermost first, which words itself as notes for an error. */
public final class WaitingCalls {
  private static final int MAX_INNER = 8;
  private static final int MAX_OUTER = 3;
  private static final int MAX_ARGUMENT_LENGTH = 80;

  final Frame frame;

  /** The frame's latest step. */
  final Location place;

  final @Nullable WaitingCalls below;
  final int depth;

  WaitingCalls(Frame frame, Location place, @Nullable WaitingCalls below) {
    this.frame = frame;
    this.place = place;
    this.below = below;
    depth = below == null ? 1 : below.depth + 1;
  }

  /** Whether a note is a line in a list of calls, and so needs no excerpt of the source. */
  public static boolean isLine(Diagnostic.Related note) {
    return note.message().baseKey().equals("run.calls");
  }

  /** Whether such a line names one call, at the note's place. */
  public static boolean isCall(Diagnostic.Related note) {
    return isLine(note)
        && List.of("run.calls.one", "run.calls.empty").contains(note.message().key());
  }

  /** A part of a call that runs directly within it, such as a delay, is no new call to the user. */
  private List<WaitingCalls> calls() {
    List<WaitingCalls> calls = new ArrayList<>();
    Frame previous = null;
    for (WaitingCalls call = this; call != null; call = call.below) {
      if (call.frame.isCall() && call.frame != previous) {
        calls.add(call);
      }
      previous = call.frame;
    }
    return calls;
  }

  /** The innermost calls and the outermost. */
  List<Diagnostic.Related> lines() {
    List<WaitingCalls> calls = calls();
    int hidden = calls.size() - MAX_INNER - MAX_OUTER;
    if (hidden <= 1) {
      return linesOf(calls);
    }
    List<Diagnostic.Related> lines = linesOf(calls.subList(0, MAX_INNER));
    lines.add(
        new Diagnostic.Related(calls.get(MAX_INNER).place, Message.of("run.calls.more", hidden)));
    lines.addAll(linesOf(calls.subList(MAX_INNER + hidden, calls.size())));
    return lines;
  }

  /** The calls with which an endless recursion started. */
  List<Diagnostic.Related> firstLines() {
    List<WaitingCalls> calls = calls();
    List<Diagnostic.Related> lines =
        linesOf(calls.subList(Math.max(0, calls.size() - MAX_INNER), calls.size()));
    lines.add(0, new Diagnostic.Related(place, Message.of("run.calls.deeper")));
    return lines;
  }

  private static List<Diagnostic.Related> linesOf(List<WaitingCalls> calls) {
    List<Diagnostic.Related> lines = new ArrayList<>();
    for (WaitingCalls call : calls) {
      String argument = argumentOf(call.frame);
      String key = argument.isEmpty() ? "run.calls.empty" : "run.calls.one";
      lines.add(new Diagnostic.Related(call.place, Message.of(key, nameOf(call.frame), argument)));
    }
    return lines;
  }

  static String nameOf(Frame call) {
    return Objects.requireNonNullElse(call.name(), "λ");
  }

  static String argumentOf(Frame call) {
    return Objects.requireNonNull(call.argument()).excerpt(MAX_ARGUMENT_LENGTH).marked();
  }
}
