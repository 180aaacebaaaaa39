package tetra.evaluator.refal.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class JoinsTest {
  private record Pair(Object value, List<Object> model) {}

  /** Old values are used again and again, as sharing is where an update in place would show. */
  @Property(seed = "1", tries = 60)
  void joinsAndSlicesAgreeWithListsAndChangeNoOlderValue(@ForAll long seed) {
    Random random = new Random(seed);
    List<Pair> made = new ArrayList<>(List.of(new Pair(Sequence.EMPTY, List.of())));
    for (int step = 0; step < 600; step++) {
      Pair base = made.get(random.nextInt(4) > 0 ? made.size() - 1 : random.nextInt(made.size()));
      Pair next = change(base, made.get(random.nextInt(made.size())), random);
      made.add(next.model.size() > 3000 ? base : next);
    }
    for (Pair pair : made) {
      Terms terms = Terms.of(pair.value);
      assertThat(IntStream.range(0, terms.size).mapToObj(terms::peek).toList().equals(pair.model))
          .isTrue();
      assertThat(pair.value instanceof Sequence).isEqualTo(pair.model.size() != 1);
    }
  }

  private static Pair change(Pair base, Pair other, Random random) {
    Terms terms = Terms.of(base.value);
    boolean nearEnds = random.nextInt(8) > 0;
    int start = random.nextInt(Math.min(terms.size, nearEnds ? 1 : terms.size) + 1);
    int end =
        terms.size - random.nextInt(Math.min(terms.size - start, nearEnds ? 1 : terms.size) + 1);
    List<Object> part = base.model.subList(start, end);
    Object term = random.nextInt(3);
    return switch (random.nextInt(7)) {
      case 0, 1 -> new Pair(Joins.append(terms, start, end, term), joined(part, List.of(term)));
      case 2, 3 -> new Pair(Joins.prepend(term, terms, start, end), joined(List.of(term), part));
      case 4 ->
          new Pair(
              Joins.join(terms.bracketed(start, end).rest(0), other.value),
              joined(part, other.model));
      case 5 ->
          new Pair(
              Joins.all(other.value, term, base.value),
              joined(joined(other.model, List.of(term)), base.model));
      default -> {
        for (int i = start; i < Math.min(end, start + 20); i++) {
          assertThat(terms.get(i)).isEqualTo(base.model.get(i));
        }
        yield new Pair(terms.slice(start, end), part);
      }
    };
  }

  private static List<Object> joined(List<Object> left, List<Object> right) {
    List<Object> both = new ArrayList<>(left);
    both.addAll(right);
    return both;
  }
}
