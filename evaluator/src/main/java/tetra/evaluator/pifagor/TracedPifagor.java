package tetra.evaluator.pifagor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Host;
import tetra.evaluator.Outcome;
import tetra.evaluator.debug.Binding;
import tetra.evaluator.debug.TracedSession;
import tetra.evaluator.debug.Tracer;
import tetra.evaluator.pifagor.lowering.Linker;
import tetra.evaluator.pifagor.lowering.Steps;
import tetra.evaluator.pifagor.runtime.Tracing;
import tetra.evaluator.pifagor.value.Printed;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Snippet;
import tetra.parser.pifagor.Global;
import tetra.parser.pifagor.PifagorProgram;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** A Pifagor program under a debugger. */
final class TracedPifagor implements TracedSession, Tracing.TopLevel {
  private final PifagorProgram program;
  private final Linker linker = new Linker(new NeverCompile(), Linker.Purpose.TRACE);
  private final PifagorSession session;

  TracedPifagor(PifagorProgram program, Tracer tracer) {
    this.program = program;
    this.session = new PifagorSession(program, linker, new Tracing(tracer, this), null);
  }

  @Override
  public List<Span> steps(Source source) {
    return program.globalsOf(source).stream()
        .flatMap(global -> Steps.in(global).stream())
        .map(Expr::span)
        .toList();
  }

  @Override
  public Outcome evaluate(Snippet expression, Host host) {
    return session.evaluate(expression, host);
  }

  @Override
  public Outcome evaluate(Location text, Source within, Map<String, Object> locals, Host host) {
    Snippet snippet = program.snippet(text, within, locals);
    List<Diagnostic> errors = snippet.blockers();
    return errors.isEmpty() ? session.evaluate(snippet, host) : Outcome.rejected(errors);
  }

  @Override
  public Outcome run(@Nullable Snippet function, @Nullable Snippet argument, Host host) {
    return session.run(function, argument, host);
  }

  @Override
  public List<Binding> constants() {
    List<Binding> computed = new ArrayList<>();
    for (Global constant : program.constants()) {
      Object value = linker.valueIfComputed(constant);
      if (value != null) {
        computed.add(new Binding(constant.name(), Printed.of(value)));
      }
    }
    return computed;
  }
}
