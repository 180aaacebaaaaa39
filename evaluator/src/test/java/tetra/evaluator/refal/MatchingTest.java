package tetra.evaluator.refal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tetra.evaluator.Evaluations;

/** Compares both the interpreter and the compiler with the definition of matching. */
class MatchingTest {
  private static final List<String> VARIABLES =
      List.of("e.1", "e.2", "e.3", "e.4", "t.1", "t.2", "s.1");
  private static final List<String> SYMBOLS = List.of("A", "A", "1000");

  @Property(seed = "1", tries = 250)
  void everyMatchIsFoundInTheDefinedOrder(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<Object>> patterns = List.of(pattern(random, 2), pattern(random, 2));
    // The condition prints each match and then fails, so all of them are tried.
    StringBuilder program = new StringBuilder("F {");
    for (List<Object> pattern : patterns) {
      String shown =
          VARIABLES.stream()
              .filter(text(pattern)::contains)
              .map(name -> "(" + name + ")")
              .collect(Collectors.joining());
      program.append(text(pattern)).append(", <Prout ").append(shown).append("> : Never = ;");
    }
    List<Object> value = instance(patterns.get(random.nextInt(2)), new HashMap<>(), random);
    StringBuilder expected = new StringBuilder();
    for (List<Object> pattern : patterns) {
      matches(pattern, value, Map.of())
          .forEach(
              match -> {
                VARIABLES.stream()
                    .filter(match::containsKey)
                    .forEach(name -> expected.append(text(List.of(match.get(name)))));
                expected.append('\n');
              });
    }
    assertThat(expected).isNotEmpty();
    for (Refal refal : Tiers.BOTH) {
      for (String call : List.of("<F " + text(value) + ">", "<G>")) {
        Evaluations.Result result =
            Evaluations.evaluate(refal, program + "} G { = <F " + text(value) + "> }", call);
        assertThat(result.output()).as("%s on %s", program, value).isEqualTo(expected.toString());
        assertThat(result.diagnostic().code()).isEqualTo("refal-run.impossible");
      }
    }
  }

  private static List<Object> pattern(Random random, int depth) {
    List<Object> items = new ArrayList<>();
    for (int i = random.nextInt(6); i > 0; i--) {
      int choice = random.nextInt(6);
      items.add(
          choice == 0 && depth > 0
              ? pattern(random, depth - 1)
              : pick(choice == 1 ? SYMBOLS : VARIABLES, random));
    }
    return items;
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<Object> instance(
      List<?> pattern, Map<Object, List<Object>> chosen, Random random) {
    List<Object> value = new ArrayList<>();
    for (Object item : pattern) {
      if (item instanceof List<?> inner) {
        value.add(instance(inner, chosen, random));
      } else if (SYMBOLS.contains(item)) {
        value.add(item);
      } else {
        char kind = item.toString().charAt(0);
        value.addAll(
            chosen.computeIfAbsent(
                item,
                unused ->
                    Stream.<Object>generate(
                            () ->
                                kind != 's' && random.nextInt(4) == 0
                                    ? List.of("A")
                                    : pick(SYMBOLS, random))
                        .limit(kind == 'e' ? random.nextInt(3) : 1)
                        .toList()));
      }
    }
    return value;
  }

  private static Stream<Map<Object, List<?>>> matches(
      List<?> pattern, List<?> value, Map<Object, List<?>> bound) {
    if (pattern.isEmpty()) {
      return value.isEmpty() ? Stream.of(bound) : Stream.empty();
    }
    return IntStream.rangeClosed(0, value.size())
        .boxed()
        .flatMap(
            length ->
                matchesOfItem(pattern.get(0), value.subList(0, length), bound)
                    .flatMap(
                        more ->
                            matches(
                                pattern.subList(1, pattern.size()),
                                value.subList(length, value.size()),
                                more)));
  }

  private static Stream<Map<Object, List<?>>> matchesOfItem(
      Object item, List<?> part, Map<Object, List<?>> bound) {
    if (item instanceof List<?> inner) {
      return part.size() == 1 && part.get(0) instanceof List<?> inside
          ? matches(inner, inside, bound)
          : Stream.empty();
    }
    if (SYMBOLS.contains(item) || bound.containsKey(item)) {
      return part.equals(bound.getOrDefault(item, List.of(item)))
          ? Stream.of(bound)
          : Stream.empty();
    }
    char kind = item.toString().charAt(0);
    Map<Object, List<?>> more = new HashMap<>(bound);
    more.put(item, part);
    return kind == 'e' || (part.size() == 1 && (kind == 't' || part.get(0) instanceof String))
        ? Stream.of(more)
        : Stream.empty();
  }

  /** Both source text and the output form. */
  private static String text(List<?> items) {
    return items.stream()
        .map(item -> item instanceof List<?> inner ? "(" + text(inner) + ")" : item + " ")
        .collect(Collectors.joining());
  }
}
