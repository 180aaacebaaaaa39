package tetra.evaluator.u;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import tetra.evaluator.Evaluations;
import tetra.evaluator.result.Outcome;

/**
 * A function must give the same before and after it has been called often enough to be compiled.
 */
class CompiledTest {
  private static final List<String> LEAVES =
      List.of("x", "x", "y", "k", "0", "1", "2", "-3.5", "$t", "$pinf");
  private static final List<String> OPERATORS =
      List.of("+", "-", "*", ":", "<", ">", "=", "<=", "|", "id", "prev");

  private final Random random = new Random(7);

  private String expression(int depth) {
    if (depth == 0) {
      return LEAVES.get(random.nextInt(LEAVES.size()));
    }
    String a = expression(depth - 1);
    String b = expression(random.nextInt(depth));
    String operator = OPERATORS.get(random.nextInt(OPERATORS.size()));
    return switch (random.nextInt(9)) {
      case 0 -> "?{%s>1 :: %s; x}".formatted(a, b);
      case 1 -> "{%s ++ k = 4}".formatted(a);
      case 2 -> "([%s;%s].-1)".formatted(a, b);
      case 3 -> "(%s<:%s . 1)".formatted(a, b);
      case 4 -> "(@{0 :: %s; n (n<3) :: @.(n-1)}.2)".formatted(a);
      case 5 -> "(@{[_] :: 0; z (z>0) :: ; [y] ($t) :: y}.%s)".formatted(a);
      case 6 -> "(<> witheq (%s=%s))".formatted(a, b);
      default -> "(%s %s %s)".formatted(a, operator, b);
    };
  }

  @Test
  void randomFunctionsAgree() {
    int compared = 0;
    for (int i = 0; i < 60; i++) {
      String function =
          "@{[x;0] :: 0; [x;y] (x<9) :: %s; [x] ($t) :: m ++ m = y+x}".formatted(expression(3));
      String prelude =
          "++ [k;y] = [3;5]; ++ f = "
              + function
              + "; ++ all = @{_ :: f![[1;2];[7;0];[4];[9;1];'a]}";
      Evaluations.Result cold = Evaluations.evaluate(new U(), prelude, "all.0");
      if (cold.status() == Outcome.Status.OK) {
        assertThat(Evaluations.evaluate(new U(), prelude, "all^6000 . 0").value())
            .as(function)
            .isEqualTo(cold.value());
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(30);
  }

  @Test
  void errorsUnboundNamesAndLongRowsSurviveCompiling() {
    Evaluations.Result failed = Evaluations.evaluate(new U(), "", "@{x :: x*2+1}!(1,,9000/[])");
    assertThat(failed.diagnostic().location().text()).isEqualTo("+");
    assertThat(
            Evaluations.evaluate(new U(), "", "@{[x;0] :: 0; _ :: ; [x] :: x}!([[1;2]]*9000).-1")
                .value())
        .isEqualTo("$");
    assertThat(
            Evaluations.evaluate(new U(), "", "@{x :: x" + "+1".repeat(500) + "}^9000 . 0").value())
        .isEqualTo("4500000");
  }
}
