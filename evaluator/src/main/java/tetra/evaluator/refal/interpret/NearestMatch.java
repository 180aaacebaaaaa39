package tetra.evaluator.refal.interpret;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Element;
import tetra.evaluator.refal.value.Equality;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.Sentence;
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

  /** A symbol, a variable or a bracket of a pattern. */
  private record Item(RefalToken written, @Nullable Object symbol) {}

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
  private final List<Item> items = new ArrayList<>();
  private final Map<String, Terms> taken = new HashMap<>();
  private int sentences;
  private int steps;
  private int reached;
  private @Nullable Cursor stoppedAt;
  private int best = -1;
  private Diagnostic.@Nullable Related note;

  NearestMatch(Object value, Budget budget) {
    this.value = value;
    this.budget = budget;
  }

  Diagnostic explain(Diagnostic error) {
    return note == null ? error : error.withRelated(note.location(), note.message());
  }

  void consider(Sentence sentence, CodeOrigin origin) {
    if (origin.generated() || sentences++ > MAX_SENTENCES) {
      return;
    }
    read(sentence.pattern().items());
    steps = 0;
    reached = -1;
    taken.clear();
    Source source = origin.source();
    if (match(0, new Cursor(Terms.of(value), 0, null))) {
      if (best < Integer.MAX_VALUE) {
        best = Integer.MAX_VALUE;
        boolean plain = sentence.conditions().isEmpty();
        Span span =
            plain
                ? sentence.pattern().span()
                : sentence
                    .conditions()
                    .get(0)
                    .result()
                    .span()
                    .union(
                        sentence
                            .conditions()
                            .get(sentence.conditions().size() - 1)
                            .pattern()
                            .span());
        note =
            new Diagnostic.Related(
                source.at(span),
                Message.of(plain ? "refal-run.nearest.outer" : "refal-run.nearest.condition"));
      }
    } else if (steps <= MAX_STEPS && reached > best) {
      best = reached;
      Cursor at = Objects.requireNonNull(stoppedAt);
      Message found =
          at.left() == 0
              ? Message.of("refal-run.found.nothing")
              : Message.of("refal-run.found", ErrorReport.shown(at.terms.rest(at.index)));
      boolean ended = reached == items.size();
      Location place =
          source.at(
              ended ? Span.at(sentence.pattern().span().end()) : items.get(reached).written.span());
      note =
          new Diagnostic.Related(
              place,
              ended
                  ? Message.of("refal-run.nearest.end", found)
                  : Message.of(
                      "refal-run.nearest", CodeExcerpts.line(source, place.span(), 60), found));
    }
  }

  private void read(List<RefalToken> pattern) {
    items.clear();
    for (RefalToken lexeme : pattern) {
      if (lexeme.is(RefalToken.Kind.VARIABLE)
          || lexeme.is(RefalToken.Kind.OPEN)
          || lexeme.is(RefalToken.Kind.CLOSE)) {
        items.add(new Item(lexeme, null));
      } else {
        for (Element element : Element.parse(new Expression(lexeme.span(), List.of(lexeme)))) {
          items.add(new Item(lexeme, ((Element.Literal) element).symbol()));
        }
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
    if (item.symbol != null) {
      return Equality.same(item.symbol, next, budget) && match(index + 1, at.plus(1));
    }
    return switch (item.written.kind()) {
      case OPEN ->
          next instanceof Brackets inside && match(index + 1, new Cursor(inside, 0, at.plus(1)));
      case CLOSE -> at.left() == 0 && match(index + 1, Objects.requireNonNull(at.outer));
      default -> matchVariable(item.written.value(), index, at, next);
    };
  }

  private boolean matchVariable(String name, int index, Cursor at, Object next) {
    Terms known = taken.get(name);
    if (known != null) {
      return known.size <= at.left()
          && Equality.sameRange(known, 0, known.size, at.terms, at.index, budget)
          && match(index + 1, at.plus(known.size));
    }
    boolean anyLength = name.startsWith("e");
    boolean isLast =
        index + 1 == items.size() || items.get(index + 1).written.is(RefalToken.Kind.CLOSE);
    int shortest = anyLength ? isLast ? at.left() : 0 : 1;
    int longest =
        anyLength
            ? at.left()
            : name.startsWith("s") && next instanceof Brackets ? 0 : Math.min(1, at.left());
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
