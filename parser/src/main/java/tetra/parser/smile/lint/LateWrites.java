package tetra.parser.smile.lint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.parser.comment.ScheduleComments;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.smile.builtin.Builtin;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.smile.tree.typed.Variable;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** Finds the reads that stand above their writes, and says that {@code ready} would wait there. */
public final class LateWrites {
  /** The uses of each storage in text order, by where it is declared. */
  private final Map<Span, List<Use>> storages = new HashMap<>();

  /** Each application by its function, which is where a run-time error points. */
  private final Map<Span, Span> applications = new HashMap<>();

  private final Source source;
  private boolean writesSwarms;

  /**
   * A read or a write.
   *
   * @param position null for the whole storage
   * @param statement the innermost one around it
   * @param isDeferred whether it is in a delay or a function term, which may run at any time
   */
  private record Use(
      Span span,
      Variable storage,
      @Nullable Term position,
      boolean isWrite,
      Span statement,
      boolean isDeferred) {

    /** Whoever gets a swarm or a queue may write to it. */
    boolean sharesStorage() {
      return !isWrite
          && position == null
          && (storage.storage() == Variable.Storage.QUEUE || isSwarm(storage));
    }

    @Nullable Object knownPosition() {
      Term bare = position instanceof Term.Open open ? open.operand() : position;
      return bare instanceof Term.Literal literal ? literal.value() : null;
    }

    boolean mayOverlap(Use other) {
      Object own = knownPosition();
      return own == null || other.knownPosition() == null || own.equals(other.knownPosition());
    }
  }

  private record Visit(Term term, Span statement, boolean isDeferred) {}

  public LateWrites(Source source, List<Routine> routines) {
    this.source = source;
    Deque<Visit> waiting = new ArrayDeque<>();
    routines.forEach(routine -> addBody(routine, false, waiting));
    while (!waiting.isEmpty()) {
      visit(waiting.pop(), waiting);
    }
    storages.values().forEach(uses -> uses.sort(Comparator.comparingInt(use -> use.span.start())));
  }

  public static boolean isEmptyError(Diagnostic error) {
    return error.code().equals("smile-run.empty");
  }

  /** An {@code EMPTYERROR} under {@code text}, with advice if it read too early. */
  public Diagnostic explain(Diagnostic error) {
    if (!error.location().source().equals(source)) {
      return error;
    }
    Span place = applications.getOrDefault(error.location().span(), error.location().span());
    List<Use> reads =
        storages.values().stream()
            .flatMap(List::stream)
            .filter(use -> !use.isWrite && place.encloses(use.span))
            .sorted(Comparator.comparingInt(use -> use.span.start()))
            .toList();
    for (Use read : reads) {
      Optional<Use> write = laterWrite(read);
      if (write.isPresent()) {
        return advised(error, read, write.get());
      }
    }
    boolean mayBeWritten =
        reads.isEmpty()
            ? writesSwarms && error.message().key().equals("smile-run.empty")
            : reads.stream().anyMatch(this::mayBeWrittenLater);
    return mayBeWritten
        ? ScheduleComments.offerReady(error, Message.of("schedule.advice.may-wait"))
        : error;
  }

  /**
   * Adds advice to the warnings about reads that must fail, and a hint to each other read that
   * nothing above it can have written.
   */
  void advise(List<Diagnostic> lints) {
    Map<Span, Integer> warned = new HashMap<>();
    for (int i = 0; i < lints.size(); i++) {
      if (RoutineInspector.isEmptyRead(lints.get(i))) {
        warned.put(lints.get(i).location().span(), i);
      }
    }
    for (List<Use> uses : storages.values()) {
      firstEarlyRead(uses)
          .ifPresent(
              read ->
                  laterWrite(read)
                      .ifPresent(
                          write -> {
                            Integer index = warned.get(read.span);
                            if (index != null) {
                              lints.set(index, advised(lints.get(index), read, write));
                            } else {
                              Message early = Message.of("schedule.early-read");
                              lints.add(
                                  advised(
                                      Diagnostic.hint(
                                          Diagnostic.Kind.LINT, source.at(read.span), early),
                                      read,
                                      write));
                            }
                          }));
    }
  }

  private static Optional<Use> firstEarlyRead(List<Use> uses) {
    List<Use> writes = new ArrayList<>();
    for (Use use : uses) {
      if (use.sharesStorage()) {
        break;
      } else if (use.isWrite) {
        writes.add(use);
      } else if (!use.isDeferred) {
        return Optional.of(use).filter(read -> writes.stream().noneMatch(read::mayOverlap));
      }
    }
    return Optional.empty();
  }

  private Diagnostic advised(Diagnostic problem, Use read, Use write) {
    Message advice = Message.of("schedule.advice.waits", read.storage.name());
    return ScheduleComments.offerReady(problem, advice)
        .withRelated(source.at(write.span), Message.of("schedule.advice.write"));
  }

  private Optional<Use> laterWrite(Use read) {
    return usesLike(read).stream()
        .filter(use -> use.isWrite && isLater(use, read) && use.mayOverlap(read))
        .findFirst();
  }

  /** By a function that gets the storage, or by another call of the function term that reads. */
  private boolean mayBeWrittenLater(Use read) {
    return usesLike(read).stream()
        .anyMatch(
            use ->
                use.isWrite
                    ? use.isDeferred && use.mayOverlap(read)
                    : use.sharesStorage() && isLater(use, read));
  }

  private static boolean isLater(Use use, Use read) {
    return use.statement.start() >= read.span.end();
  }

  private List<Use> usesLike(Use use) {
    return storages.getOrDefault(use.storage.span(), List.of());
  }

  private static void addBody(Routine routine, boolean isDeferred, Deque<Visit> waiting) {
    Routine.Body body = routine.body();
    if (body != null) {
      waiting.push(new Visit(body.term(), body.term().span(), isDeferred));
    }
  }

  private void visit(Visit at, Deque<Visit> waiting) {
    Term term = at.term;
    if (term instanceof Term.Block block) {
      block
          .steps()
          .forEach(step -> waiting.push(new Visit(step.value(), step.span(), at.isDeferred)));
      return;
    }
    if (term instanceof Term.Closure closure
        && closure.function().kind() == Routine.Kind.FUNCTION_TERM) {
      addBody(closure.function(), true, waiting);
    } else if (term instanceof Term.Slot slot) {
      add(slot, slot.position(), slot.written(), at);
    } else if (term instanceof Term.Apply apply) {
      applications.put(apply.function().span(), apply.span());
      addPush(apply, at);
    }
    boolean isDeferred = at.isDeferred || term instanceof Term.Delay;
    term.parts().forEach(part -> waiting.push(new Visit(part, at.statement, isDeferred)));
  }

  /** The data of a push are the value, the queue or swarm, and for a swarm the position. */
  private void addPush(Term.Apply apply, Visit at) {
    boolean fills = apply.operation() instanceof Operation.Fill;
    boolean appends =
        apply.operation() instanceof Operation.Primitive primitive
            && primitive.builtin() == Builtin.PUSH;
    writesSwarms |= fills;
    if ((fills || appends)
        && RoutineInspector.bare(apply.data()) instanceof Term.Display data
        && data.members().size() > 1
        && RoutineInspector.bare(data.members().get(1)) instanceof Term.Slot target) {
      add(target, fills ? data.members().get(2) : target.position(), true, at);
    }
  }

  private void add(Term.Slot slot, @Nullable Term position, boolean isWrite, Visit at) {
    Variable storage = slot.storage();
    writesSwarms |= isWrite && isSwarm(storage);
    storages
        .computeIfAbsent(storage.span(), unused -> new ArrayList<>())
        .add(new Use(slot.span(), storage, position, isWrite, at.statement, at.isDeferred));
  }

  private static boolean isSwarm(Variable variable) {
    return variable.type().unwrapped().is(Type.Kind.SWARM);
  }
}
