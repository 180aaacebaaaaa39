package tetra.evaluator.refal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.WatchedSession;
import tetra.evaluator.host.Host;
import tetra.evaluator.host.Supervisor;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.refal.compile.BytecodeCompiler;
import tetra.evaluator.refal.interpret.CodeOrigin;
import tetra.evaluator.refal.interpret.Linker;
import tetra.evaluator.refal.interpret.Machine;
import tetra.evaluator.refal.interpret.WatchedCall;
import tetra.evaluator.refal.lower.Planner;
import tetra.evaluator.result.Outcome;
import tetra.parser.message.Message;
import tetra.parser.model.Snippet;
import tetra.parser.refal.RefalProgram;
import tetra.parser.refal.resolve.RefalModule;
import tetra.parser.refal.resolve.RefalSnippet;
import tetra.parser.refal.resolve.UserFunction;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.Term;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** A loaded program. Each evaluation starts with an empty store and the functions of the source. */
final class RefalSession implements WatchedSession {
  private final RefalProgram program;
  private final int callsBeforeCompiling;
  private final @Nullable Probe probe;
  private @Nullable Linker linker;

  RefalSession(RefalProgram program, int callsBeforeCompiling, @Nullable Probe probe) {
    this.program = program;
    this.callsBeforeCompiling = callsBeforeCompiling;
    this.probe = probe;
  }

  @Override
  public Outcome evaluate(Snippet expression, Host host) {
    RefalSnippet snippet = (RefalSnippet) expression;
    return execute(snippet.module(), snippet.location(), snippet.expression(), false, host);
  }

  /** The start function's result is discarded. That of a function named instead is shown. */
  @Override
  public Outcome run(@Nullable Snippet function, @Nullable Snippet argument, Host host) {
    if (!program.linkErrors().isEmpty()) {
      return Outcome.rejected(program.linkErrors());
    }
    UserFunction start = program.start();
    if (function == null && start == null) {
      return Outcome.nothingToCall(
          program.sources().get(0).at(Span.at(0)), Message.of("refal-run.no-entry"));
    }
    Location named =
        function != null ? function.location() : Objects.requireNonNull(start).location();
    String name = named.text().strip();
    RefalModule module =
        function != null
            ? moduleWith(name, ((RefalSnippet) function).module())
            : Objects.requireNonNull(start).module();
    if (module.resolve(name) == null) {
      return Outcome.nothingToCall(named, Message.of("refal-run.no-function", name));
    }
    // The call is written nowhere, so its errors point at the text of the argument.
    Location place = argument != null ? argument.location() : named;
    List<Term> terms =
        argument != null ? ((RefalSnippet) argument).expression().terms() : List.of();
    Expression call = callOf(name, terms, place.span());
    Outcome outcome = execute(module, place, call, true, host);
    return function != null
        ? outcome
        : new Outcome(outcome.status(), null, outcome.diagnostics(), outcome.exitStatus());
  }

  private static Expression callOf(String name, List<Term> argument, Span span) {
    RefalToken opener = new RefalToken(RefalToken.Kind.OPEN_CALL, span, name);
    return new Expression(span, List.of(new Term.Call(span, opener, argument)));
  }

  private RefalModule moduleWith(String name, RefalModule preferred) {
    if (preferred.resolve(name) == null) {
      for (RefalModule module : program.modules()) {
        if (module.function(name) != null) {
          return module;
        }
      }
    }
    return preferred;
  }

  private Outcome execute(
      RefalModule module, Location place, Expression expression, boolean wholeRun, Host host) {
    if (linker == null || linker.isChanged()) {
      linker =
          new Linker(
              program, Planner::new, new BytecodeCompiler(callsBeforeCompiling), probe != null);
    }
    Linker linked = linker;
    Reporter reporter = Reporter.of(probe);
    Outcome outcome =
        Supervisor.supervise(
            host,
            place,
            budget -> {
              List<Machine.Task> opening = wholeRun ? callsOf("__INIT", linked) : List.of();
              List<Machine.Task> closing = wholeRun ? callsOf("__FINAL", linked) : List.of();
              return new Machine(linked, host, budget, reporter)
                  .evaluate(opening, task(linked, module, place, expression), closing);
            });
    return Reporter.ended(reporter, outcome);
  }

  /** A call of this function in each module that has one. */
  private List<Machine.Task> callsOf(String name, Linker linked) {
    List<Machine.Task> calls = new ArrayList<>();
    for (RefalModule module : program.modules()) {
      UserFunction function = module.function(name);
      if (function != null) {
        calls.add(
            task(
                linked,
                module,
                function.location(),
                callOf(name, List.of(), function.location().span())));
      }
    }
    return calls;
  }

  private static Machine.Task task(
      Linker linked, RefalModule module, Location place, Expression expression) {
    return new Machine.Task(
        new CodeOrigin(linked.namespace(module), place.source(), null, false),
        expression,
        Map.of());
  }

  @Override
  public List<Span> steps(Source source) {
    List<Span> steps = new ArrayList<>();
    for (UserFunction function : program.module(source).functions()) {
      if (function.file().source().equals(source)) {
        WatchedCall.addSteps(function.definition().body().sentences(), steps);
      }
    }
    return steps;
  }
}
