package tetra.evaluator.smile.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import tetra.evaluator.Host;
import tetra.evaluator.Outcome;
import tetra.evaluator.debug.Tracer;
import tetra.parser.smile.checked.Routine;
import tetra.parser.smile.checked.Term;
import tetra.parser.smile.checked.Variable;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/** What a program under a debugger reports to, and how it evaluates the debugger's expressions. */
public record Tracing(Tracer tracer, Evaluator evaluator) {
  /** Evaluates text that sees some variables of a paused call. */
  public interface Evaluator {
    Outcome evaluate(Location text, List<Variable> visible, Object[] slots, Host host);
  }

  /** Adds every place in a routine that can be reported as a step. */
  public static void addSteps(Routine routine, List<Span> steps) {
    Deque<Term> waiting = new ArrayDeque<>();
    Routine.Body body = routine.body();
    if (body != null) {
      waiting.add(body.term());
      addUnlessBlock(body.term(), steps);
    }
    for (Term term = waiting.poll(); term != null; term = waiting.poll()) {
      waiting.addAll(term.parts());
      if (term instanceof Term.Block block) {
        block.steps().forEach(step -> steps.add(step.span()));
      } else if (term instanceof Term.Delay delay) {
        addUnlessBlock(delay.content(), steps);
      } else if (term instanceof Term.Closure closure
          && closure.function().kind() == Routine.Kind.FUNCTION_TERM) {
        waiting.add(Objects.requireNonNull(closure.function().body()).term());
      }
    }
  }

  /** A block's statements are steps already. */
  private static void addUnlessBlock(Term term, List<Span> steps) {
    if (!(term instanceof Term.Block)) {
      steps.add(term.span());
    }
  }
}
