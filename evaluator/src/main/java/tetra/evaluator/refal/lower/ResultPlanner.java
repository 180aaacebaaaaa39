package tetra.evaluator.refal.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.refal.interpret.CallSite;
import tetra.evaluator.refal.interpret.Callee;
import tetra.evaluator.refal.interpret.Closure;
import tetra.evaluator.refal.interpret.CodeOrigin;
import tetra.evaluator.refal.interpret.Dispatcher;
import tetra.evaluator.refal.interpret.Piece;
import tetra.evaluator.refal.interpret.Routine;
import tetra.evaluator.refal.value.AbstractTerm;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.Literals;
import tetra.evaluator.refal.value.Sequence;
import tetra.parser.refal.resolve.VariableBindings;
import tetra.parser.refal.tree.Body;
import tetra.parser.refal.tree.Term;

/** Turns results into pieces. A detailed one keeps the terms apart, as they are written. */
final class ResultPlanner {
  private final CodeOrigin origin;
  private final boolean detailed;
  private final PatternPlanner matcher;

  ResultPlanner(CodeOrigin origin, boolean detailed, PatternPlanner matcher) {
    this.origin = origin;
    this.detailed = detailed;
    this.matcher = matcher;
  }

  /** Folds each run of constants into one. The role {@code TAIL} goes to a last call only. */
  List<Piece> pieces(List<Term> terms, CallSite.Role role, @Nullable CallSite around) {
    List<Piece> pieces = new ArrayList<>();
    List<Object> constants = new ArrayList<>();
    CallSite.Role inner = role == CallSite.Role.TAIL ? CallSite.Role.RESULT : role;
    int last = terms.size() - 1;
    while (last > 0 && Sequence.EMPTY.equals(Literals.valueOf(terms.get(last)))) {
      last--;
    }
    for (int i = 0; i <= last; i++) {
      Term term = terms.get(i);
      Piece piece = piece(term, i == last ? role : inner, inner, around);
      if (detailed && !(piece instanceof Piece.Call)) {
        pieces.add(new Piece.Reported(term.span(), piece));
      } else if (piece instanceof Piece.Constant constant) {
        constants.add(constant.value());
      } else {
        flush(constants, pieces);
        pieces.add(piece);
      }
    }
    flush(constants, pieces);
    return pieces;
  }

  private Piece piece(
      Term term, CallSite.Role own, CallSite.Role inner, @Nullable CallSite around) {
    if (term instanceof Term.Variable variable) {
      return matcher.scope.valueOf(variable.name());
    }
    if (term instanceof Term.Bracketed) {
      List<Piece> inside = pieces(term.inside(), inner, around);
      return detailed ? new Piece.Bracket(inside) : bracket(inside);
    }
    if (term instanceof Term.Call || term instanceof Term.IndirectCall) {
      Callee callee =
          term instanceof Term.Call call ? origin.callee(call.name().value()) : Dispatcher.INSTANCE;
      CallSite site = new CallSite(callee, origin, term.span(), own, around);
      return new Piece.Call(site, pieces(term.inside(), inner, site));
    }
    if (term instanceof Term.Pointer pointer) {
      return new Piece.Constant(origin.callee(pointer.name().value()));
    }
    if (term instanceof Term.Abstract tagged) {
      Callee tag = origin.callee(tagged.tag().value());
      return new Piece.Wrapped(
          contents -> new AbstractTerm(tag, contents), pieces(term.inside(), inner, around));
    }
    return term instanceof Term.Nested nested
        ? function(nested.body())
        : new Piece.Constant(Objects.requireNonNull(Literals.valueOf(term)));
  }

  private Piece function(Body body) {
    List<String> captured = VariableBindings.capturedBy(body, matcher.scope.names());
    Routine routine = origin.nested(body, captured);
    List<Piece> values = new ArrayList<>();
    for (String name : captured) {
      Piece value = matcher.scope.valueOf(name);
      values.add(name.startsWith("e") ? bracket(List.of(value)) : value);
    }
    return values.isEmpty()
        ? new Piece.Constant(routine)
        : new Piece.Wrapped(contents -> new Closure(routine, contents), values);
  }

  private Piece bracket(List<Piece> written) {
    List<Piece> inside = new ArrayList<>();
    for (Piece piece : written) {
      Piece both = inside.isEmpty() ? null : matcher.reunited(inside.get(inside.size() - 1), piece);
      if (both == null) {
        inside.add(piece);
      } else {
        inside.set(inside.size() - 1, both);
      }
    }
    if (inside.isEmpty()) {
      return new Piece.Constant(Brackets.around(Sequence.EMPTY));
    }
    return inside.size() == 1 && inside.get(0) instanceof Piece.Constant constant
        ? new Piece.Constant(Brackets.around(constant.value()))
        : new Piece.Bracket(inside);
  }

  private static void flush(List<Object> constants, List<Piece> pieces) {
    Object joined = Joins.all(constants.toArray());
    if (!Sequence.isEmpty(joined)) {
      pieces.add(new Piece.Constant(joined));
    }
    constants.clear();
  }
}
