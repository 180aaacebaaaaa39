package tetra.parser.smile.lint;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.smile.builtin.Builtin;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.smile.tree.typed.Variable;
import tetra.parser.smile.type.Type;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.text.Span;

/** Walks one routine in the order of evaluation, and warns of what must go wrong in it. */
final class RoutineInspector {
  /** What lies deeper is not looked at, so that any thread has stack enough. */
  private static final int MAX_DEPTH = 300;

  private static final int WHOLE = -1;

  private static final Set<Builtin> DIVISIONS =
      Set.of(Builtin.DIVIDE, Builtin.REMAINDER, Builtin.DIVMOD);

  /**
   * A call that is made whenever the caller is called.
   *
   * @param branch the innermost alternative of a selection that holds it
   */
  record Call(Routine caller, Routine callee, Span site, @Nullable Span branch) {}

  /** A storage, with a slot's position or {@link #WHOLE}. */
  private record Place(Variable storage, int position) {}

  private final Routine routine;
  private final List<Diagnostic> found;
  private final List<Call> calls;
  private final Set<Place> surelyWritten = new HashSet<>();

  /** The storages that were created here and that nothing can have written yet. */
  private final Set<Variable> empty = new HashSet<>();

  private int depth;
  private int delays;
  private @Nullable Span branch;

  RoutineInspector(Routine routine, List<Diagnostic> found, List<Call> calls, int depth) {
    this.routine = routine;
    this.found = found;
    this.calls = calls;
    this.depth = depth;
  }

  void inspect() {
    Routine.Body body = routine.body();
    if (body != null) {
      visit(body.term());
    }
  }

  private void visit(Term term) {
    if (depth >= MAX_DEPTH) {
      empty.clear();
      return;
    }
    depth++;
    if (term instanceof Term.Block block) {
      block.steps().forEach(this::step);
    } else if (term instanceof Term.Apply apply) {
      apply(apply);
    } else if (term instanceof Term.Delay delay) {
      delays++;
      visit(delay.content());
      delays--;
    } else if (term instanceof Term.Closure closure) {
      closure(closure.function());
    } else {
      term.parts().forEach(this::visit);
      if (term instanceof Term.Slot slot) {
        slot(slot);
      }
    }
    depth--;
  }

  private void closure(Routine function) {
    Routine.Body body = function.body();
    if (function.kind() == Routine.Kind.FUNCTION_TERM && body != null) {
      body.captures().forEach(capture -> empty.remove(capture.outer()));
      new RoutineInspector(function, found, calls, depth).inspect();
    }
  }

  private void step(Term.Step step) {
    Term value = step.value();
    visit(value);
    // A swarm is shared, so whoever gets it may fill it.
    if (value instanceof Term.NewStorage storage
        && storage.shape() != Variable.Storage.QUEUE
        && !storage.type().unwrapped().is(Type.Kind.SWARM)) {
      empty.addAll(step.targets());
    }
    boolean closed =
        value instanceof Term.Delay
            || (value instanceof Term.Apply apply
                && branchesOf(apply).stream().anyMatch(Term.Delay.class::isInstance));
    if (closed && step.targets().isEmpty()) {
      found.add(QuickFixes.insert(warning(value.span(), "unopened"), value.span().end(), ":!"));
    }
  }

  private void apply(Term.Apply apply) {
    List<Term> branches = branchesOf(apply);
    if (branches.isEmpty()) {
      visit(apply.data());
    }
    Span outer = branch;
    for (Term each : branches) {
      branch = each.span();
      visit(each);
    }
    branch = outer;
    visit(apply.function());
    if (apply.operation() instanceof Operation.Call call && delays == 0) {
      calls.add(new Call(routine, call.callee(), apply.span(), branch));
    } else if (apply.operation() instanceof Operation.Primitive primitive
        && DIVISIONS.contains(primitive.builtin())
        && bare(apply.data()) instanceof Term.Display pair
        && bare(pair.members().get(1)) instanceof Term.Literal divisor
        && divisor.value() instanceof Number number
        && number.doubleValue() == 0) {
      Diagnostic problem = warning(apply.span(), "must-fail.zero");
      // A delay may hold a failure on purpose, in a branch that must not be taken.
      found.add(
          delays == 0
              ? problem
              : Diagnostic.hint(problem.kind(), problem.location(), problem.message()));
    }
  }

  /** The members of a written container that a computed selector chooses from; else none. */
  private static List<Term> branchesOf(Term.Apply apply) {
    return apply.operation() instanceof Operation.Select select
            && select.position() < 0
            && bare(apply.data()) instanceof Term.Display display
        ? display.members()
        : List.of();
  }

  static Term bare(Term term) {
    return term instanceof Term.Open open ? open.operand() : term;
  }

  static boolean isEmptyRead(Diagnostic lint) {
    return lint.message().key().equals("smile-lint.must-fail.empty");
  }

  private void slot(Term.Slot slot) {
    Variable storage = slot.storage();
    if (!slot.written()) {
      if (delays == 0 && empty.remove(storage)) {
        found.add(warning(slot.span(), "must-fail.empty", storage.name()));
      }
      return;
    }
    empty.remove(storage);
    Term position = slot.position();
    Object index =
        position == null
            ? (Object) WHOLE
            : bare(position) instanceof Term.Literal literal ? literal.value() : null;
    if (delays == 0
        && storage.storage() != Variable.Storage.QUEUE
        && index instanceof Integer known
        && (surelyWritten.contains(new Place(storage, WHOLE))
            || !surelyWritten.add(new Place(storage, known)))) {
      found.add(warning(slot.span(), "must-fail.twice", storage.name()));
    }
  }

  private Diagnostic warning(Span span, String key, Object... arguments) {
    return Lints.warning(routine.location().source().at(span), key, arguments);
  }
}
