package tetra.evaluator.refal.interpret;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.refal.builtin.ProgramEnd;
import tetra.evaluator.refal.value.PrintedValue;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Stop;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.refal.tree.Sentence;
import tetra.parser.text.Location;

/** Words why a call stopped the program: the call, its place, and the calls that wait for it. */
final class ErrorReport {
  private static final int MAX_VALUE_LENGTH = 200;
  private static final int MAX_WAITING = 8;
  private static final Set<String> LIMITS =
      Set.of("run.time", "run.memory", "run.cancelled", "run.too-deep", "run.effects");

  private final Machine machine;
  private final int depth;
  private final String call;
  private final Object argument;
  private final Location place;

  ErrorReport(Machine machine, int depth, String function, Object argument) {
    this(
        machine,
        depth,
        argument,
        "<"
            + function
            + (Sequence.isEmpty(argument) || function.isEmpty() ? "" : " ")
            + shown(argument)
            + ">");
  }

  private ErrorReport(Machine machine, int depth, Object argument, String call) {
    this.machine = machine;
    this.depth = depth;
    this.argument = argument;
    this.call = call;
    // A fault inside the library is shown at the user's call that led there.
    int own = depth;
    while (own > 1 && machine.sites[own].origin().isLibrary()) {
      own--;
    }
    place = machine.sites[own].place();
  }

  /** Reports a full stack at the deepest call that was made, whose argument is gone by now. */
  static Outcome overflow(Machine machine) {
    int depth = machine.sites.length - 1;
    while (depth > 0 && machine.sites[depth] == null) {
      depth--;
    }
    if (depth == 0) {
      throw machine.tooDeep();
    }
    CallSite site = machine.sites[depth];
    String function = Objects.requireNonNullElse(site.origin().function(), site.callee().name());
    ErrorReport report = new ErrorReport(machine, depth, Sequence.EMPTY, "<" + function + " …>");
    return report.atLimit(machine.tooDeep()).outcome();
  }

  static String shown(Object value) {
    return new PrintedValue(value).excerpt(MAX_VALUE_LENGTH).marked();
  }

  RuntimeException stopped(Stop stop) {
    return LIMITS.contains(stop.getMessage()) ? atLimit(stop) : stop;
  }

  private ProgramEnd atLimit(Stop stop) {
    CallSite site = machine.sites[depth];
    String caller = site.origin().function();
    // A built-in may be the call that finds no room, but it is not the one that recurs.
    boolean blamesCaller =
        stop == machine.tooDeep() && site.callee() instanceof BuiltinCallee && caller != null;
    Outcome outcome = stop.inside(blamesCaller ? "<" + caller + " …>" : call, place).outcome(place);
    return halt(outcome.status(), outcome.diagnostics().get(0));
  }

  ProgramEnd refused(Message reason) {
    return halt(Outcome.Status.FAILED, error(place, Message.of("refal-run.builtin", call, reason)));
  }

  ProgramEnd impossible(@Nullable Rule rules, CodeOrigin origin) {
    if (origin.isLibrary()) {
      return halt(
          Outcome.Status.FAILED, error(place, Message.of("refal-run.impossible.format", call)));
    }
    NearestMatch nearest = new NearestMatch(argument, origin.namespace(), machine.budget);
    for (Rule rule = rules; rule != null; rule = rule.next()) {
      nearest.consider(rule.sentence(), rule.origin());
    }
    Message message =
        Message.of(rules == null ? "refal-run.impossible.empty" : "refal-run.impossible", call);
    return halt(Outcome.Status.FAILED, nearest.explain(error(place, message)));
  }

  ProgramEnd deadEnd(Plan.DeadEnd end, Object value) {
    CodeOrigin origin = end.origin();
    NearestMatch nearest = new NearestMatch(value, origin.namespace(), machine.budget);
    for (Sentence inner : end.sentences()) {
      nearest.consider(inner, origin);
    }
    boolean empty = Sequence.isEmpty(value);
    String found = empty ? "/* empty */" : shown(value);
    if (origin.isLibrary()) {
      return halt(
          Outcome.Status.FAILED,
          error(place, Message.of("refal-run.impossible.library", call, found)));
    }
    Message message =
        end.isAssignment()
            ? Message.of("refal-run.impossible.assignment", call, found)
            : empty
                ? Message.of("refal-run.impossible.block-empty", call)
                : Message.of("refal-run.impossible.block", call, found);

    Diagnostic error = nearest.explain(error(origin.source().at(end.subject()), message));
    boolean byLibrary = machine.sites[depth].origin().isLibrary();
    return halt(
        Outcome.Status.FAILED,
        byLibrary ? error : error.withRelated(place, Message.of("refal-run.called-here")));
  }

  private static Diagnostic error(Location where, Message message) {
    return Diagnostic.error(Diagnostic.Kind.RUNTIME, where, message);
  }

  private ProgramEnd halt(Outcome.Status status, Diagnostic error) {
    return new ProgramEnd(Outcome.stopped(status, withWaitingCalls(error)));
  }

  /** A tail call has replaced its caller, so nothing is left to wait at its site. */
  private Diagnostic withWaitingCalls(Diagnostic error) {
    Map<Waiting, int[]> counts = new LinkedHashMap<>();
    IdentityHashMap<CallSite, int[]> sites = new IdentityHashMap<>();
    List<CallSite> order = new ArrayList<>();
    for (int level = depth; level > 0; level--) {
      CallSite site = machine.sites[level];
      if (site.role() != CallSite.Role.TAIL
          && !site.origin().isLibrary()
          && sites.computeIfAbsent(site, key -> new int[1])[0]++ == 0) {
        order.add(site);
      }
    }
    for (CallSite site : order) {
      for (Waiting waiting : waitingAt(site)) {
        counts.computeIfAbsent(waiting, key -> new int[1])[0] +=
            Objects.requireNonNull(sites.get(site))[0];
      }
    }
    Diagnostic report = error;
    int listed = 0;
    for (Map.Entry<Waiting, int[]> entry : counts.entrySet()) {
      Waiting waiting = entry.getKey();
      int count = entry.getValue()[0];
      if (listed++ == MAX_WAITING) {
        return report.withRelated(
            waiting.place, Message.of("refal-run.waits.more", counts.size() - MAX_WAITING));
      }
      report =
          report.withRelated(
              waiting.place,
              count == 1 ? waiting.note : Message.of("refal-run.waits.many", waiting.note, count));
    }
    return report;
  }

  private record Waiting(Location place, Message note) {}

  private static List<Waiting> waitingAt(CallSite site) {
    List<Waiting> waiting = new ArrayList<>();
    CallSite outermost = site;
    for (CallSite around = site.around(); around != null; around = around.around()) {
      waiting.add(
          new Waiting(
              around.place(),
              Message.of(
                  "refal-run.waits",
                  around.callee() instanceof Dispatcher ? "<…>" : around.callee().name())));
      outermost = around;
    }
    String function = site.origin().function();
    if (function != null && site.role() == CallSite.Role.CONDITION) {
      waiting.add(
          new Waiting(outermost.place(), Message.of("refal-run.waits.condition", function)));
    } else if (function != null && outermost.role() == CallSite.Role.RESULT) {
      waiting.add(new Waiting(outermost.place(), Message.of("refal-run.waits.result", function)));
    }
    return waiting;
  }
}
