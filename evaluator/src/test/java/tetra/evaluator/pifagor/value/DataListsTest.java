package tetra.evaluator.pifagor.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tetra.evaluator.Evaluations;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.pifagor.Pifagor;
import tetra.parser.pifagor.builtin.Builtin;

/** Lists that share their storage, against plain copies. */
class DataListsTest {
  private final Budget budget = new Budget(Limits.NONE);

  private record Version(DataList list, List<Object> model) {}

  private Version edited(Version old, Version other, Random random, boolean onlyInts) {
    List<Object> model = new ArrayList<>(old.model);
    Object spread = ParallelList.of(old.list);
    Object element =
        onlyInts || random.nextInt(4) > 0
            ? (Object) random.nextInt()
            : random.nextBoolean() ? new Char('a') : new ErrorConstant(Builtin.ERROR);
    int kind = random.nextInt(8);
    if (kind < 2 && model.size() > 4) {
      int from = random.nextInt(2);
      int to = model.size() - random.nextInt(2);
      return new Version(old.list.slice(from, to), model.subList(from, to));
    }
    if (kind == 2 && model.size() < 2000) {
      ListBuilder nested = new ListBuilder(budget, 3, false);
      List.of(element, Signal.PLAIN, ParallelList.of(other.list)).forEach(nested::add);
      model.add(element);
      model.addAll(other.model);
      return new Version(DataLists.of(budget, spread, nested.toParallelList()), model);
    }
    model.add(kind < 5 ? 0 : model.size(), element);
    return new Version(
        kind < 5 ? DataLists.of(budget, element, spread) : DataLists.of(budget, spread, element),
        model);
  }

  private void editAndCheck(Version start, long seed) {
    Random random = new Random(seed);
    List<Version> versions = new ArrayList<>(List.of(start));
    for (int i = 0; i < 120; i++) {
      Version old = versions.get(Math.max(0, versions.size() - 1 - random.nextInt(2)));
      Version other = versions.get(random.nextInt(versions.size()));
      versions.add(edited(old, other, random, seed % 2 == 0));
    }
    for (Version version : versions) {
      DataList list = version.list;
      assertThat(IntStream.range(0, list.size).mapToObj(list::get).toList())
          .isEqualTo(version.model);
      assertThat(list.faults)
          .isEqualTo(version.model.stream().filter(ErrorValue.class::isInstance).count());
      ListBuilder copy = new ListBuilder(budget, list.size, true);
      copy.addAll(list);
      assertThat(IntStream.range(0, list.size).mapToObj(copy.toDataList()::get).toList())
          .isEqualTo(version.model);
    }
  }

  @Property(seed = "18", tries = 25)
  void threadsThatGrowOneListEachSeeTheirOwnElements(@ForAll long seed) {
    int size = new Random(seed).nextInt(150);
    ListBuilder builder = new ListBuilder(budget, size + 20, true);
    IntStream.range(0, size).forEach(builder::addInt);
    Version start =
        new Version(builder.toDataList(), List.of(IntStream.range(0, size).boxed().toArray()));
    IntStream.range(0, 3).parallel().forEach(thread -> editAndCheck(start, seed + thread));
  }

  @Example
  void longPartsThatAreSplicedOneByOneKeepTheirOrder() {
    String prelude = "a << (1, 1500):..; b << ((1, 1100):..:[]:float, ERROR);";
    for (String[] law :
        new String[][] {
          {"((7), a, (8, 9.5), a, a, (0)):list.concat", "(7, a:[], 8, 9.5, a:[], a:[], 0)"},
          {"(b, (1), b):list.concat", "(b:[], 1, b:[])"},
          {"(a:[(2, 1400):..:[]]:-)", "(-2, -1400, -1):.."},
          {"(a:[(1499, 1501):..:[]])", "(a:1499, a:1500, a:1501)"},
        }) {
      assertThat(Evaluations.evaluate(new Pifagor(), prelude, law[0]).value())
          .isEqualTo(Evaluations.evaluate(new Pifagor(), prelude, "(" + law[1] + ":[])").value());
    }
  }

  @Example
  void aDelayedListIsOpenedWhereverItLiesInALongList() {
    String prelude = "long << ((1, 100):..:float); twice << (long:[], long:[]);";
    for (String list :
        List.of(
            "(long:[], {7}):[]",
            "(long:-1:-99:[], {7}):[]",
            "(({7}, twice:-1:[]):[], 1):[]",
            "(({7}, 1):[], (1, 2):[], long:-1:[]):[]",
            "[1, [2, ({7}, 1):[]]]",
            "[1, [2, (long:[], {7}):[]]]")) {
      assertThat(Evaluations.evaluate(new Pifagor(), prelude, list + ":.").value())
          .isEqualTo(
              Evaluations.evaluate(new Pifagor(), prelude, list.replace("{7}", "7")).value());
    }
  }
}
