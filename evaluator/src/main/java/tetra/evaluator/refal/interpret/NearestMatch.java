package tetra.evaluator.refal.interpret;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.refal.value.AbstractTerm;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Equality;
import tetra.evaluator.refal.value.Literals;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.refal.tree.Condition;
import tetra.parser.refal.tree.Sentence;
import tetra.parser.refal.tree.Term;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.CodeExcerpts;

/**
 * Finds the sentence that came nearest to matching a value, and where it stopped. Plans match in
 * the fastest order; this reads a pattern from left to right, as a person would.
 */
final class NearestMatch {
  /** Bounds the search in one pattern, and so the depth of its recursion too. */
  private static final int MAX_STEPS = 20_000;

  private static final int MAX_SENTENCES = 2_000;

  /** A symbol or a variable of a pattern, or either end of its brackets. */
  private record Item(Term term, boolean closes) {
    Span span() {
      Span whole = term.span();
      if (term instanceof Term.Abstract tagged && !closes) {
        return tagged.tag().span();
      }
      if (!(term instanceof Term.Bracketed) && !closes) {
        return whole;
      }
      return closes
          ? new Span(whole.end() - 1, whole.end())
          : new Span(whole.start(), whole.start() + 1);
    }
  }

  /** A place in a value. */
  private record Cursor(Terms terms, int index, @Nullable Cursor outer) {
    Cursor plus(int count) {
      return new Cursor(terms, index + count, outer);
    }

    int left() {
      return terms.size - index;
    }
  }

  private final Object value;
  private final Budget budget;
  private final Namespace names;
  private final List<Item> items = new ArrayList<>();
  private final Map<String, Terms> taken = new HashMap<>();
  private int sentences;
  private int steps;
  private int reached;
  private @Nullable Cursor stoppedAt;
  private int best = -1;
  private Diagnostic.@Nullable Related note;

  NearestMatch(Object value, Namespace names, Budget budget) {
    this.names = names;
    this.value = value;
    this.budget = budget;
  }

  Diagnostic explain(Diagnostic error) {
    return note == null ? error : error.withRelated(note.location(), note.message());
  }

  void consider(Sentence sentence, CodeOrigin origin) {
    if (origin.generated() || origin.isLibrary() || sentences++ > MAX_SENTENCES) {
      return;
    }
    items.clear();
    read(sentence.pattern().terms());
    steps = 0;
    reached = -1;
    taken.clear();
    Source source = origin.source();
    if (match(0, new Cursor(Terms.of(value), 0, null))) {
      if (best < Integer.MAX_VALUE) {
        best = Integer.MAX_VALUE;
        List<Condition> guards = sentence.guards();
        boolean plain = guards.isEmpty();
        Span span =
            plain
                ? sentence.pattern().span()
                : guards
                    .get(0)
                    .clause()
                    .span()
                    .union(guards.get(guards.size() - 1).pattern().span());
        note =
            new Diagnostic.Related(
                source.at(span),
                Message.of(plain ? "refal-run.nearest.outer" : "refal-run.nearest.condition"));
      }
    } else if (steps <= MAX_STEPS && reached > best) {
      // An empty pattern only ends a recursion, so any other one says more about the mismatch.
      best = items.isEmpty() ? -1 : reached;
      Cursor at = Objects.requireNonNull(stoppedAt);
      Message found =
          at.left() == 0
              ? Message.of("refal-run.found.nothing")
              : Message.of("refal-run.found", ErrorReport.shown(at.terms.rest(at.index)));
      boolean ended = reached == items.size();
      Location place =
          source.at(ended ? Span.at(sentence.pattern().span().end()) : items.get(reached).span());
      note =
          new Diagnostic.Related(
              place,
              ended
                  ? Message.of("refal-run.nearest.end", found)
                  : Message.of(
                      "refal-run.nearest", CodeExcerpts.line(source, place.span(), 60), found));
    }
  }

  private void read(List<Term> pattern) {
    for (Term term : Term.bySymbol(pattern)) {
      items.add(new Item(term, false));
      if (term instanceof Term.Bracketed || term instanceof Term.Abstract) {
        read(term.inside());
        items.add(new Item(term, true));
      }
    }
  }

  private boolean match(int index, Cursor at) {
    if (index > reached) {
      reached = index;
      stoppedAt = at;
    }
    if (++steps > MAX_STEPS || index == items.size()) {
      return index == items.size() && at.left() == 0;
    }
    Item item = items.get(index);
    Object next = at.left() == 0 ? Sequence.EMPTY : at.terms.get(at.index);
    if (item.closes) {
      return at.left() == 0 && match(index + 1, Objects.requireNonNull(at.outer));
    }
    if (item.term instanceof Term.Variable variable) {
      return matchVariable(variable, index, at, next);
    }
    if (item.term instanceof Term.Bracketed) {
      return next instanceof Brackets inside && match(index + 1, new Cursor(inside, 0, at.plus(1)));
    }
    if (item.term instanceof Term.Abstract tagged) {
      return AbstractTerm.hasTag(next, names.direct(tagged.tag().value()))
          && match(index + 1, new Cursor((Terms) next, 0, at.plus(1)));
    }
    Object symbol =
        item.term instanceof Term.Pointer pointer
            ? names.direct(pointer.name().value())
            : Objects.requireNonNull(Literals.valueOf(item.term));
    return Equality.same(symbol, next, budget) && match(index + 1, at.plus(1));
  }

  private boolean matchVariable(Term.Variable variable, int index, Cursor at, Object next) {
    String name = variable.name();
    Terms known = variable.isAlwaysNew() ? null : taken.get(name);
    if (known != null) {
      return known.size <= at.left()
          && Equality.sameRange(known, 0, known.size, at.terms, at.index, budget)
          && match(index + 1, at.plus(known.size));
    }
    boolean anyLength = name.startsWith("e");
    boolean isLast = index + 1 == items.size() || items.get(index + 1).closes;
    int shortest = anyLength ? isLast ? at.left() : 0 : 1;
    int longest =
        anyLength
            ? at.left()
            : name.startsWith("s") && next instanceof Terms ? 0 : Math.min(1, at.left());
    for (int length = shortest; length <= longest && steps <= MAX_STEPS; length++) {
      taken.put(name, Terms.of(at.terms.slice(at.index, at.index + length)));
      if (match(index + 1, at.plus(length))) {
        return true;
      }
    }
    taken.remove(name);
    return false;
  }
}
