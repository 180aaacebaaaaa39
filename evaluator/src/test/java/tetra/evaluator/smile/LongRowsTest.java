package tetra.evaluator.smile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tetra.evaluator.Evaluations;
import tetra.evaluator.Language;
import tetra.parser.model.Schedule;

/** Vectors that are long enough to share their elements, against plain copies. */
class LongRowsTest {
  @Property(seed = "18", tries = 12)
  void everyVersionKeepsTheElementsOfItsModel(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<Integer>> models = new ArrayList<>();
    models.add(IntStream.rangeClosed(1, 250 + random.nextInt(20)).boxed().toList());
    StringBuilder body = new StringBuilder("v0 << (1, " + models.get(0).size() + "):..;");
    for (int i = 1; i < 25; i++) {
      int old = Math.max(0, i - 1 - random.nextInt(3));
      List<Integer> model = new ArrayList<>(models.get(old));
      String made;
      switch (random.nextInt(model.size() > 600 ? 4 : 5)) {
        case 0 -> {
          model.add(0, -i);
          made = "queue{%d, v%d:queue}:vector".formatted(-i, old);
        }
        case 1 -> {
          model.add(-i);
          made = "block { q << v%d:queue; (%d, q):push; q:vector:break }".formatted(old, -i);
        }
        case 2 -> {
          model.remove(0);
          made = "v%d:queue:pop:vector".formatted(old);
        }
        case 3 -> {
          model = model.subList(1, model.size() - 1);
          made = "v%d:{(1, %d):..}".formatted(old, model.size());
        }
        default -> {
          model.addAll(models.get(i - 1));
          made =
              "block { q@int{}; v%d:queue:q; v%d:queue:q; q:vector:break }".formatted(old, i - 1);
        }
      }
      models.add(model);
      body.append("v%d << %s;".formatted(i, made));
    }
    String all = IntStream.range(0, 25).mapToObj(i -> "v" + i).collect(Collectors.joining(", "));
    String prelude = "main << func -> int(*)(*) { %s (%s):vector:return }".formatted(body, all);
    for (Smile smile : List.of(new Smile(0), new Smile(Long.MAX_VALUE))) {
      assertThat(Evaluations.evaluate(smile, prelude, "!:main").value())
          .isEqualTo(models.toString().replace('[', '(').replace(']', ')'));
    }
  }

  /** Under a schedule, the extra conversions keep the last element from arriving first. */
  @Example
  void aSharedVectorServesWhereverAVectorDoes() {
    String prelude =
        """
        numbers << func q@int{} -> int(*) { queue{(1, 300):..:queue, q:queue:queue}:vector:return }
        v << queue{7}:numbers;
        text << queue{('a', 300):dup:queue, 'b':queue:queue:queue}:vector;
        late << queue{{(3, 4):+}}:numbers;
        """;
    for (Language smile : List.of(new Smile(), new Smile().under(Schedule.READY))) {
      assertThat(
              Evaluations.evaluate(
                      smile,
                      prelude,
                      "(v:|, v:300, v::++:300, (v, late):#::+:300, v:swarm:300, v:(0, 300))")
                  .value())
          .isEqualTo("(301, 7, 8, 14, 7, (1, 7))");
      assertThat(Evaluations.evaluate(smile, prelude, "late").value()).endsWith("300, 7)");
      Evaluations.Result text = Evaluations.evaluate(smile, prelude, "text:out");
      assertThat(text.value()).isEqualTo('"' + "a".repeat(300) + "b\"");
      assertThat(text.output().strip()).isEqualTo("a".repeat(300) + "b");
    }
  }

  @Example
  void aLongQueueArrivesInOrderUnderASchedule() {
    String prelude =
        """
        v << (1, 300):..;
        main << func -> int(*) {
          q@int{};
          copy << q:queue;
          block { v:queue:q; v:queue:pop:q };
          copy:vector:return
        }
        """;
    assertThat(Evaluations.evaluate(new Smile().under(Schedule.READY), prelude, "!:main").value())
        .isEqualTo(
            IntStream.concat(IntStream.rangeClosed(1, 300), IntStream.rangeClosed(2, 300))
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(", ", "(", ")")));
  }
}
