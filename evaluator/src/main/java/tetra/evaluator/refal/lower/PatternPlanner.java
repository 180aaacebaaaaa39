package tetra.evaluator.refal.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.refal.interpret.ArgumentFormat;
import tetra.evaluator.refal.interpret.Callee;
import tetra.evaluator.refal.interpret.CodeOrigin;
import tetra.evaluator.refal.interpret.MatchOperation;
import tetra.evaluator.refal.interpret.Piece;
import tetra.evaluator.refal.interpret.Position;
import tetra.evaluator.refal.value.Literals;
import tetra.evaluator.refal.value.Sequence;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.Term;

/**
 * Turns patterns into operations. It first matches all that needs no search, from both ends and
 * inside brackets. Only then does it open a variable, always the leftmost, which gives the matches
 * in the order that the language defines.
 */
final class PatternPlanner {
  final List<MatchOperation> ops = new ArrayList<>();
  final Scope scope;

  /** For each register that holds a term of a row, where in the row it is. */
  final Map<Integer, Piece.Range> taken = new HashMap<>();

  int objects;
  int numbers;
  private final CodeOrigin origin;

  /** How many variables have got their values. */
  private int bound;

  /** Terms that are still to be matched against a part of a row, which has room for them. */
  private final class Hole {
    final Deque<Term> elements;
    final int row;
    Position start = Position.START;
    Position end;
    int terms;

    Hole(List<Term> pattern, int row, int size) {
      this.elements = new ArrayDeque<>(pattern.size());
      this.row = row;
      end = new Position(size, 0);
      for (Term element : pattern) {
        elements.add(element);
        terms += element.isSingle() ? 1 : 0;
      }
      ops.add(new MatchOperation.HasLength(size, terms, isRigid()));
    }

    boolean isRigid() {
      return terms == elements.size();
    }
  }

  /** The first registers hold the argument. */
  PatternPlanner(CodeOrigin origin, int parts) {
    this.origin = origin;
    scope = new Scope();
    objects = parts;
    numbers = 1;
  }

  /** For a sentence of a block, which sees all that the sentence around it has matched. */
  PatternPlanner(PatternPlanner outer) {
    origin = outer.origin;
    scope = new Scope(outer.scope);
    taken.putAll(outer.taken);
    objects = outer.objects;
    numbers = outer.numbers;
  }

  /** One range for two pieces that lay side by side in a row, so that nothing is joined anew. */
  Piece.@Nullable Range reunited(Piece left, Piece right) {
    Piece.Range first = placeOf(left);
    Piece.Range second = placeOf(right);
    return first != null
            && second != null
            && first.row() == second.row()
            && first.end().isAt(second.start())
        ? new Piece.Range(first.row(), first.start(), second.end())
        : null;
  }

  private Piece.@Nullable Range placeOf(Piece piece) {
    return piece instanceof Piece.Held held
        ? taken.get(held.register())
        : piece instanceof Piece.Range range ? range : null;
  }

  /** Matches a value whose parts are in the registers from {@code first} on. */
  void match(Expression written, ArgumentFormat format, int first) {
    scope.declare(written);
    List<Term> pattern = Term.bySymbol(written.terms());
    List<Hole> holes = new ArrayList<>();
    int middleEnd = pattern.size() - format.trailing();
    for (int i = 0; i < format.leading(); i++) {
      matchTerm(pattern.get(i), first + i, holes);
    }
    if (format.open()) {
      matchValue(pattern.subList(format.leading(), middleEnd), first + format.leading(), holes);
    }
    for (int i = 0; i < format.trailing(); i++) {
      matchTerm(pattern.get(middleEnd + i), first + format.leading() + 1 + i, holes);
    }
    while (!holes.isEmpty()) {
      int known = bound;
      List<Hole> stuck = new ArrayList<>();
      for (Hole hole : holes) {
        narrow(hole, stuck);
      }
      holes = stuck;
      if (bound == known && !holes.isEmpty()) {
        open(holes.get(0));
      }
    }
  }

  private void matchValue(List<Term> pattern, int value, List<Hole> stuck) {
    Term only = pattern.size() == 1 ? pattern.get(0) : null;
    if (pattern.isEmpty()) {
      ops.add(new MatchOperation.IsConstant(value, Sequence.EMPTY));
    } else if (only != null && only.isSingle()) {
      ops.add(new MatchOperation.IsTerm(value));
      matchTerm(only, value, stuck);
    } else if (only != null && !isDetermined(only)) {
      bind(only, new Piece.Held(value, false));
    } else {
      MatchOperation.Spread spread = spread(value);
      narrow(new Hole(pattern, spread.row(), spread.size()), stuck);
    }
  }

  private MatchOperation.Spread spread(int value) {
    MatchOperation.Spread spread = new MatchOperation.Spread(value, objects++, numbers++);
    ops.add(spread);
    return spread;
  }

  private void matchTerm(Term element, int term, List<Hole> stuck) {
    if (element instanceof Term.Variable variable) {
      if (scope.slotOf(variable).value instanceof Piece.Held earlier) {
        ops.add(new MatchOperation.SameTerm(earlier.register(), term));
        return;
      }
      bind(variable, new Piece.Held(term, true));
      if (variable.name().charAt(0) == 's') {
        ops.add(new MatchOperation.IsSymbol(term));
      }
    } else if (element instanceof Term.Bracketed || element instanceof Term.Abstract) {
      Callee tag =
          element instanceof Term.Abstract tagged ? origin.callee(tagged.tag().value()) : null;
      MatchOperation.Open open = new MatchOperation.Open(term, tag, objects++, numbers++);
      ops.add(open);
      narrow(new Hole(Term.bySymbol(element.inside()), open.row(), open.size()), stuck);
    } else {
      Object symbol =
          element instanceof Term.Pointer pointer
              ? origin.callee(pointer.name().value())
              : Objects.requireNonNull(Literals.valueOf(element));
      ops.add(new MatchOperation.IsConstant(term, symbol));
    }
  }

  private void bind(Term variable, Piece value) {
    scope.slotOf(variable).value = value;
    bound++;
  }

  /** Matches what needs no search, and adds the holes that remain to the list in text order. */
  private void narrow(Hole hole, List<Hole> stuck) {
    Deque<Term> elements = hole.elements;
    while (!elements.isEmpty() && isDetermined(elements.getFirst())) {
      matchAtEnd(hole, elements.removeFirst(), true, stuck);
    }
    int place = stuck.size();
    while (!elements.isEmpty() && isDetermined(elements.getLast())) {
      List<Hole> inner = new ArrayList<>();
      matchAtEnd(hole, elements.removeLast(), false, inner);
      stuck.addAll(place, inner);
    }
    if (elements.size() == 1 && !isDetermined(elements.getFirst())) {
      bind(elements.getFirst(), new Piece.Range(hole.row, hole.start, hole.end));
    } else if (!elements.isEmpty()) {
      stuck.add(place, hole);
    }
  }

  private boolean isDetermined(Term element) {
    return element.isSingle() || scope.slotOf(element).value != null;
  }

  private void matchAtEnd(Hole hole, Term element, boolean atStart, List<Hole> stuck) {
    Piece.Range rest = new Piece.Range(hole.row, hole.start, hole.end);
    Position outer = atStart ? hole.start : hole.end;
    Piece.Range known = element.isSingle() ? null : rangeOf((Term.Variable) element);
    Position inner = known == null ? outer.plus(atStart ? 1 : -1) : new Position(numbers++, 0);
    if (atStart) {
      hole.start = inner;
    } else {
      hole.end = inner;
    }
    if (known == null) {
      Position at = atStart ? outer : inner;
      int term = objects++;
      hole.terms--;
      ops.add(new MatchOperation.Take(hole.row, at, term));
      taken.put(term, new Piece.Range(hole.row, at, at.plus(1)));
      matchTerm(element, term, stuck);
    } else {
      ops.add(
          new MatchOperation.Repeat(
              known, rest, atStart, inner.register(), hole.terms, hole.isRigid()));
    }
  }

  private Piece.Range rangeOf(Term.Variable variable) {
    Piece value = Objects.requireNonNull(scope.slotOf(variable).value);
    if (value instanceof Piece.Range range) {
      return range;
    }
    MatchOperation.Spread spread = spread(((Piece.Held) value).register());
    return new Piece.Range(spread.row(), Position.START, new Position(spread.size(), 0));
  }

  private void open(Hole hole) {
    Position end = new Position(numbers++, 0);
    Piece.Range places = new Piece.Range(hole.row, hole.start, hole.end.plus(-hole.terms));
    ops.add(new MatchOperation.Lengthen(places, end.register()));
    bind(hole.elements.removeFirst(), new Piece.Range(hole.row, hole.start, end));
    hole.start = end;
  }
}
