package tetra.evaluator.refal.interpret;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.limit.DepthGuard;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.refal.builtin.BuiltinContext;
import tetra.evaluator.refal.builtin.ProgramEnd;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.PrintedValue;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Stop;
import tetra.parser.message.Message;
import tetra.parser.refal.RefalProgram;
import tetra.parser.refal.tree.Expression;

/** The state of one evaluation. */
public final class Machine extends DepthGuard {
  /**
   * Stands for a result whose last call is still to be made, by whoever needs the value. That is
   * how tail calls, and those with only values before them, take no stack.
   */
  public static final Object UNFINISHED = new Object();

  private static final int MAX_DEPTH = 8_000_000;

  /** A call may use this many entries of {@link #sites} above its own without asking. */
  private static final int HEADROOM = 4;

  public long steps;

  public final BuiltinContext context;

  /** The calls that are in progress, by depth. */
  public CallSite[] sites = new CallSite[64];

  final Linker linker;
  final @Nullable Reporter reporter;
  private Object finishedPart = Sequence.EMPTY;
  private Object lastArgument = Sequence.EMPTY;
  private @Nullable CallSite lastSite;
  private @Nullable Callee lastCallee;

  public Machine(Linker linker, Host host, Budget budget, @Nullable Reporter reporter) {
    super(budget, MAX_DEPTH);
    this.linker = linker;
    this.context = new BuiltinContext(linker.program(), host.world(), budget);
    this.reporter = reporter;
  }

  public RefalProgram program() {
    return linker.program();
  }

  /** An expression that stands outside any function, with the values of its variables. */
  public record Task(CodeOrigin origin, Expression expression, Map<String, Piece> variables) {}

  /**
   * Evaluates the tasks in order, and then closes the open files. The outcome is the main task's,
   * unless another fails or exits. The closing tasks run after {@code Exit} too.
   */
  public Outcome evaluate(List<Task> opening, Task main, List<Task> closing) {
    Outcome outcome;
    Optional<Message> unsaved = Optional.empty();
    try {
      try {
        for (Task task : opening) {
          valueOf(task);
        }
        outcome = Outcome.of(new PrintedValue(valueOf(main)));
      } catch (ProgramEnd halt) {
        outcome = halt.outcome();
      }
      if (outcome.status() == Outcome.Status.OK) {
        for (Task task : closing) {
          valueOf(task);
        }
      }
    } catch (ProgramEnd halt) {
      outcome = halt.outcome();
    } catch (StackOverflowError e) {
      outcome = ErrorReport.overflow(this);
    } finally {
      unsaved = context.closeFiles();
    }
    if (unsaved.isPresent() && outcome.status() == Outcome.Status.OK) {
      throw new Stop(Outcome.Status.FAILED, unsaved.get(), null);
    }
    return outcome;
  }

  private Object valueOf(Task task) {
    return reporter == null
        ? new Activation(this, 0)
            .value(task.origin.lowering(false).expression(task.expression, task.variables), false)
        : WatchedCall.topLevel(this, task.origin, task.expression, task.variables);
  }

  /** Makes a call from one at {@code depth}, and gives its whole result. */
  public Object call(CallSite site, int depth, Object argument) {
    return call(site, site.callee(), depth, argument);
  }

  /** The same, for a callee that the site's own callee has chosen. */
  public Object call(CallSite site, Callee callee, int depth, Object argument) {
    sites[depth + 1] = site;
    return finish(callee.call(this, depth + 1, argument), depth + 1);
  }

  /** The whole result of the call at {@code depth}, which gave {@code result}. */
  public Object finish(Object result, int depth) {
    return result == UNFINISHED ? makeLastCalls(depth) : result;
  }

  private Object makeLastCalls(int depth) {
    Object finished = Sequence.EMPTY;
    Object result;
    do {
      finished = gather(finished, finishedPart);
      sites[depth + 1] = Objects.requireNonNull(lastSite);
      result = Objects.requireNonNull(lastCallee).call(this, depth + 1, lastArgument);
    } while (result == UNFINISHED);
    return precede(finished, result);
  }

  /** Adds to the values that stand before a last call. */
  public Object gather(Object gathered, Object value) {
    Object joined = Joins.join(gathered, value);
    resultGrew(Terms.sizeOf(joined));
    return joined;
  }

  /** Leaves a call for {@link #finish} to make. */
  public Object postpone(CallSite site, Callee callee, Object argument) {
    lastSite = site;
    lastCallee = callee;
    lastArgument = argument;
    finishedPart = Sequence.EMPTY;
    return UNFINISHED;
  }

  /** Puts a value before a result, which may be unfinished. */
  public Object precede(Object value, Object result) {
    if (result != UNFINISHED) {
      resultFinished(Terms.sizeOf(value));
      return Joins.join(value, result);
    }
    finishedPart = Joins.join(value, finishedPart);
    return UNFINISHED;
  }

  @Override
  protected int makeRoom(int depth) {
    if (depth >= sites.length - HEADROOM) {
      sites = Arrays.copyOf(sites, sites.length * 2);
    }
    return sites.length - HEADROOM;
  }

  /** Every call does this first, and so does every turn of a search. */
  public void poll(int depth, Callee callee, Object argument) {
    if (depth >= depthLimit) {
      try {
        attend(depth);
      } catch (Stop stop) {
        throw stopped(stop, depth, callee.name(), callee.shown(argument));
      }
    }
  }

  public RuntimeException stopped(Stop stop, int depth, String function, Object argument) {
    return new ErrorReport(this, depth, function, argument).stopped(stop);
  }

  public ProgramEnd refused(int depth, String function, Object argument, Message reason) {
    return new ErrorReport(this, depth, function, argument).refused(reason);
  }

  /** None of a function's sentences fits. */
  public ProgramEnd impossible(int depth, Routine routine, @Nullable Rule rules, Object argument) {
    return new ErrorReport(this, depth, routine.name(), routine.shown(argument))
        .impossible(rules, routine.origin());
  }

  /** A value fits no sentence of a block, or does not fit an assignment. */
  public ProgramEnd deadEnd(
      int depth, Routine routine, Object argument, Plan.DeadEnd end, Object value) {
    return new ErrorReport(this, depth, routine.name(), routine.shown(argument))
        .deadEnd(end, value);
  }
}
