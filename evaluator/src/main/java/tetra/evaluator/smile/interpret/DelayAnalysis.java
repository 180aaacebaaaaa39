package tetra.evaluator.smile.interpret;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import tetra.parser.smile.builtin.Builtin;
import tetra.parser.smile.builtin.Signature;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.smile.type.Type;

/**
 * A static analysis that tells which values cannot be closed delays, and so need neither a box nor
 * a test. Types do not show delays, but most programs write them only where they are opened at
 * once. A type counts as possibly closed only if the program has a delay of it somewhere else.
 */
public final class DelayAnalysis {
  /** A value of one type may pass for another, so all but the three unboxed types count as one. */
  private final Set<Type.Kind> escaping = EnumSet.noneOf(Type.Kind.class);

  private final Map<Routine, Boolean> opensResult = new ConcurrentHashMap<>();

  private static Type.Kind classOf(Type type) {
    return type == Type.INT || type == Type.FLOAT || type == Type.BOOL
        ? type.kind()
        : Type.Kind.ANY;
  }

  public static DelayAnalysis of(List<Routine> routines) {
    DelayAnalysis analysis = new DelayAnalysis();
    analysis.analyse(routines);
    return analysis;
  }

  /** Takes in what is known of other code. */
  void include(DelayAnalysis other) {
    escaping.addAll(other.escaping);
  }

  /** Analyses more code, and says whether any earlier answer has changed. */
  boolean analyse(List<Routine> routines) {
    int before = escaping.size();
    for (Routine routine : routines) {
      analyse(routine);
    }
    return escaping.size() != before;
  }

  private void analyse(Routine routine) {
    Routine.Body body = routine.body();
    if (body != null) {
      analyse(body.term(), routine.kind() == Routine.Kind.EXPRESSION);
    }
  }

  private void analyse(Term term, boolean openedAtOnce) {
    if (term instanceof Term.Delay && !openedAtOnce) {
      boolean passesForAll = term.type() == Type.ANY || term.type() == Type.NEVER;
      escaping.addAll(
          passesForAll
              ? List.of(Type.Kind.INT, Type.Kind.FLOAT, Type.Kind.BOOL, Type.Kind.ANY)
              : List.of(classOf(term.type())));
    }
    if (term instanceof Term.Closure closure
        && closure.function().kind() == Routine.Kind.FUNCTION_TERM) {
      analyse(closure.function());
    } else if (term instanceof Term.Apply apply
        && apply.data() instanceof Term.Display row
        && row.type().isRow()
        && consumes(apply.operation(), openedAtOnce)) {
      for (Term member : row.members()) {
        analyse(member, true);
      }
      analyse(apply.function(), true);
    } else {
      boolean opensParts =
          !(term instanceof Term.Display
              || term instanceof Term.Block
              || term instanceof Term.Coerce);
      for (Term part : term.parts()) {
        analyse(part, opensParts);
      }
    }
  }

  /** Whether no element of the data outlives the operation unopened. */
  private static boolean consumes(Operation operation, boolean openedAtOnce) {
    return operation instanceof Operation.Primitive primitive
        ? primitive.signature().form() == Signature.Form.PAIR
            || primitive.signature().form() == Signature.Form.ROW
        : openedAtOnce && operation instanceof Operation.Select;
  }

  /** Of a value that was kept somewhere: in a container, a slot, a constant or a capture. */
  public boolean mayBeClosed(Type type) {
    return type == Type.ANY ? !escaping.isEmpty() : escaping.contains(classOf(type));
  }

  public boolean mayBeClosed(Operation operation) {
    if (!mayBeClosed(operation.type())) {
      return false;
    }
    return operation instanceof Operation.Call call
        ? !opensResult(call.callee())
        : passesValueOn(operation);
  }

  public boolean resultMayBeClosed(Routine routine) {
    return mayBeClosed(routine.result()) && !opensResult(routine);
  }

  private static boolean passesValueOn(Operation operation) {
    return operation instanceof Operation.Select
        || operation instanceof Operation.Field
        || operation instanceof Operation.Call
        || operation instanceof Operation.CallValue
        || (operation instanceof Operation.Primitive primitive
            && primitive.builtin() == Builtin.GET);
  }

  private boolean opensResult(Routine routine) {
    return opensResult.computeIfAbsent(
        routine, key -> key.body() == null || isPlainlyOpen(key.body().term()));
  }

  private static boolean isPlainlyOpen(Term term) {
    if (term instanceof Term.Block block) {
      for (Term.Step step : block.steps()) {
        if (block.result() instanceof Term.Local result
            && step.targets().contains(result.variable())) {
          return isPlainlyOpen(step.value());
        }
      }
      return true;
    }
    return term instanceof Term.Apply apply
        ? !passesValueOn(apply.operation())
        : term instanceof Term.Open
            || term instanceof Term.Literal
            || term instanceof Term.Display
            || term instanceof Term.Closure;
  }
}
