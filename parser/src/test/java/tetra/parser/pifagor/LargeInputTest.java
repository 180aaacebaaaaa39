package tetra.parser.pifagor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import tetra.parser.FrontendContract;
import tetra.parser.model.Program;

@Timeout(60)
class LargeInputTest {
  private static final int SMALL_STACK = 200 << 10;

  private static List<String> codes(String text) throws Exception {
    FutureTask<Program> task =
        new FutureTask<>(() -> FrontendContract.check(Fixture.FRONTEND, text, text.length() / 3));
    new Thread(null, task, "small-stack", SMALL_STACK).start();
    return Fixture.codes(task.get().diagnostics());
  }

  @Test
  void nestingIsLimitedWithOneError() throws Exception {
    for (String[] pair :
        new String[][] {
          {"(", ")"},
          {"[", "]"},
          {"{", "}"},
          {"block {", "}"},
          {"funcdef {", "}"},
          {"1:- else (", ")"}
        }) {
      for (int depth : new int[] {24, 1000}) {
        assertThat(codes("a << " + pair[0].repeat(depth) + "1" + pair[1].repeat(depth))).isEmpty();
      }
      assertThat(codes("a << " + pair[0].repeat(10_000) + "1" + pair[1].repeat(10_000)))
          .containsExactly("syntax.too-deep");
      assertThat(codes("a << " + pair[0].repeat(10_000))).containsExactly("syntax.unclosed");
    }
  }

  @Test
  void listsAndChainsMayHaveAnyLength() throws Exception {
    int length = 100_000;
    for (String value :
        List.of(
            "(1" + ", 1".repeat(length) + ")",
            "1" + ":-".repeat(length),
            "-^".repeat(length) + "1",
            "1" + ":- else .".repeat(length))) {
      assertThat(codes("a << " + value)).isEmpty();
    }
    String names =
        IntStream.range(0, length).mapToObj(i -> " >> n" + i).collect(Collectors.joining());
    assertThat(codes("1" + names)).isEmpty();
    assertThat(codes("a << block { 1" + names + " }")).isEmpty();
  }

  @Test
  void aLongChainOfCallsIsFollowedToItsError() throws Exception {
    String text =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "f%d << funcdef x { x:f%d }\n".formatted(i, i + 1))
            .collect(Collectors.joining());
    assertThat(codes("//> 1:f0\n" + text)).containsExactly("pifagor.unknown-name");
  }
}
