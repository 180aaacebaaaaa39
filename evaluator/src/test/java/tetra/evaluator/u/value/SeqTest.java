package tetra.evaluator.u.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tetra.evaluator.Evaluations;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.u.U;

/** Sequences that share their storage against plain copies, and hashing against searching. */
class SeqTest {
  private static final List<String> ELEMENTS =
      List.of(
          "0",
          "1",
          "$t",
          "$f",
          "2.5",
          "'a",
          "\"ab",
          "['a;'b]",
          "[]",
          "'()",
          "[1;[0]]",
          "[$t;[0]]",
          "$",
          "+",
          "-");

  private final Budget budget = new Budget(Limits.NONE);

  private record Version(Seq seq, List<Object> model, boolean isString) {}

  private Version edited(Version old, Version other, Random random) {
    List<Object> model = new ArrayList<>(old.model);
    Object element = random.nextInt(200) == 0 ? 1.0 : Seq.character('a' + random.nextInt(26));
    boolean string = old.isString && Seq.isCharacter(element);
    int kind = random.nextInt(12);
    if (kind < 2 && model.size() > 4) {
      int from = random.nextInt(kind == 0 ? 2 : model.size() / 2);
      int to = model.size() - random.nextInt(2);
      return new Version(old.seq.slice(from, to), model.subList(from, to), old.isString);
    }
    if (kind == 2 && model.size() < 1000) {
      model.addAll(other.model);
      string = old.isString && model.stream().allMatch(Seq::isCharacter);
      return new Version(old.seq.concat(other.seq, budget), model, string);
    }
    if (kind == 3 && !model.isEmpty()) {
      int index = random.nextInt(model.size());
      model.set(index, element);
      return new Version(old.seq.with(index, element), model, string);
    }
    model.add(kind < 8 ? 0 : model.size(), element);
    Seq longer = kind < 8 ? old.seq.prepend(element, budget) : old.seq.append(element, budget);
    return new Version(longer, model, string);
  }

  @Property(seed = "18", tries = 60)
  void everyVersionKeepsTheElementsOfItsModel(@ForAll long seed) {
    Random random = new Random(seed);
    List<Version> versions =
        new ArrayList<>(List.of(new Version(Seq.EMPTY_STRING, List.of(), true)));
    for (int i = 0; i < 300; i++) {
      Version old = versions.get(Math.max(0, versions.size() - 1 - random.nextInt(8) / 7));
      versions.add(edited(old, versions.get(random.nextInt(versions.size())), random));
    }
    for (Version version : versions) {
      assertThat(IntStream.range(0, version.seq.size).mapToObj(version.seq::get).toList())
          .isEqualTo(version.model);
      assertThat(version.seq.isString).isEqualTo(version.isString);
    }
  }

  @Property(seed = "18", tries = 20)
  void hashingFindsWhatComparingEachPairDoes(@ForAll long seed) {
    Random random = new Random(seed);
    String prelude = "++ a = %s; ++ b = %s".formatted(sequence(random), sequence(random));
    String all = "[a|b; a&b; a-b; assort.a; a split b]";
    assertThat(Evaluations.evaluate(new U(), prelude, all).value())
        .isEqualTo(Evaluations.evaluate(new U(), prelude, "@{[x;y] :: x=y} witheq " + all).value());
  }

  @Property(seed = "18", tries = 20)
  void aSequenceThatIsSearchedOftenGivesTheFirstPosition(@ForAll long seed, @ForAll boolean byKey) {
    Random random = new Random(seed);
    Context context = new Context(budget, null);
    SearchIndex index = byKey ? context.keys : context.elements;
    List<Seq> versions = new ArrayList<>(List.of(Seq.EMPTY));
    for (int i = 0; i < 600; i++) {
      Seq old = versions.get(versions.size() - 1);
      Object key = (double) random.nextInt(500);
      Object element = byKey && random.nextInt(1000) > 0 ? Seq.of(key, 0.0) : key;
      versions.add(
          random.nextBoolean() ? old.append(element, budget) : old.prepend(element, budget));
      for (int k = 0; k < 20; k++) {
        Seq whole = versions.get(Math.max(0, versions.size() - 1 - random.nextInt(30)));
        Seq seq =
            k % 4 > 0 ? whole : whole.slice(random.nextInt(1 + whole.size / 4), whole.size * 3 / 4);
        Object sought = (double) random.nextInt(500);
        int first = 0;
        while (first < seq.size
            && (seq.get(first) instanceof Seq pair
                ? !pair.get(0).equals(sought)
                : !byKey && !seq.get(first).equals(sought))) {
          first++;
        }
        assertThat(index.find(seq, sought)).isEqualTo(first);
      }
    }
  }

  @Example
  void joiningLongPartsGivesWhatAddingThemDoes() {
    String prelude = "++ s = 'a*600; ++ q = 0,600";
    String checks =
        """
        [[s;"b] join ',=(s+',+"b); [s;s] join 0=(s/0+s); [q;s] join ',=(q/',+s);
         type.([s;['b]] join ',); type.([[];s] join ',)]""";
    assertThat(Evaluations.evaluate(new U(), prelude, checks).value())
        .isEqualTo(Evaluations.evaluate(new U(), "", "[$t;$t;$t;\"str;\"seq]").value());
  }

  private static String sequence(Random random) {
    return Stream.generate(
            () ->
                random.nextBoolean()
                    ? "" + random.nextInt(60)
                    : ELEMENTS.get(random.nextInt(ELEMENTS.size())))
        .limit(9 + random.nextInt(120))
        .collect(Collectors.joining(" ; ", "[", "]"));
  }
}
