package tetra.evaluator.refal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.evaluator.Evaluations;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.result.Outcome;
import tetra.parser.refal.builtin.Builtin;

class RefalBuiltinsTest {
  private static final List<String> ARGUMENTS =
      List.of(
          "",
          "0",
          "1",
          "1 'f'",
          "'r' 1 'f'",
          "'f' (9 x)",
          "x",
          "'-'",
          "() ()",
          "(x) '='",
          "K ()",
          "('!') ('s')");

  private static Evaluations.Result evaluate(String expression) {
    return Evaluations.evaluate(Tiers.INTERPRETED, "", expression);
  }

  @TestFactory
  Stream<DynamicTest> samples() {
    return Evaluations.samplesOf(Tiers.COMPILED);
  }

  @Test
  void noArgumentCausesAnInternalErrorAndNoneLetsTheWorldBeReachedUnasked() {
    for (Builtin builtin : Builtin.values()) {
      Set<Outcome.Status> unasked = new HashSet<>();
      for (String argument : ARGUMENTS) {
        String call = "<Mu " + builtin.spelling() + " " + argument + ">";
        assertThat(evaluate(call).message()).as(call).doesNotContain("Tetra itself");
        unasked.add(
            Evaluations.evaluate(
                    Tiers.INTERPRETED,
                    "",
                    call,
                    host -> Host.of(CapturedWorld.unasked(0), host.limits()))
                .status());
      }
      if (builtin.effect() == Builtin.Effect.WORLD) {
        assertThat(unasked)
            .as(builtin.name())
            .contains(Outcome.Status.EFFECT_REFUSED)
            .doesNotContain(Outcome.Status.OK);
      } else if (builtin.effect() != Builtin.Effect.OUTPUT) {
        assertThat(unasked).as(builtin.name()).doesNotContain(Outcome.Status.EFFECT_REFUSED);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <Putout 0 1> <Prout>  | OK
      <Putout 1 1>          | EFFECT_REFUSED
      <Up ('!' Card)>       | EFFECT_REFUSED
      <АКТ К (Time)>        | EFFECT_REFUSED
      """)
  void unaskedEvaluationMayOnlyPrint(String expression, Outcome.Status status) {
    assertThat(
            Evaluations.evaluate(
                    Tiers.INTERPRETED,
                    "",
                    expression,
                    host -> Host.of(CapturedWorld.unasked(0), host.limits()))
                .status())
        .isEqualTo(status);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 32, 33, 63, 64, 200})
  void arithmeticAgreesWithBigInteger(int bits) {
    Random random = new Random(bits);
    for (int i = 0; i < 20; i++) {
      BigInteger a = new BigInteger(bits, random).multiply(BigInteger.valueOf(i % 2 * 2 - 1));
      BigInteger b =
          new BigInteger(i < 10 ? bits : bits / 2, random)
              .setBit(0)
              .multiply(BigInteger.valueOf(i / 2 % 2 * 2 - 1));
      String calls =
          Stream.of("+", "-", "*", "/", "%")
              .map(sign -> "(<Symb <%s (<Numb '%s'>) <Numb '%s'>>>)".formatted(sign, a, b))
              .collect(Collectors.joining());
      assertThat(evaluate(calls).value())
          .isEqualTo(
              "('%s') ('%s') ('%s') ('%s') ('%s')",
              a.add(b), a.subtract(b), a.multiply(b), a.divide(b), a.remainder(b));
    }
  }

  /** These are long enough for every operation to be split into parts. */
  @Test
  void hugeNumbersAreExact() {
    int digits = 170_000;
    String nines = "<Numb '" + "9".repeat(digits) + "'>";
    String program =
        "F { e.N, <* ('-' e.N) e.N> : e.Square = (<Symb e.Square>) <Same (e.N) <Divmod (<- (e.Square) 5>) e.N>> } Same { (e.N) ('-' e.N) e.R = e.R }";
    String square = "-" + "9".repeat(digits - 1) + "8" + "0".repeat(digits - 1) + "1";
    assertThat(
            Evaluations.evaluate(Tiers.INTERPRETED, program, "<F " + nines + ">")
                .value()
                .equals("('" + square + "') '-' 5"))
        .isTrue();
  }

  @Test
  void anEntryHasEveryKeyThatEndsBeforeAnEqualsSign() {
    assertThat(
            evaluate("<Br 'a=b=c'> <Br 'a=x'> (<Cp 'a=b'>) <Rp 'a=y'> (<Dg 'a'>) (<Dg 'a'>)")
                .value())
        .isEqualTo("('c') ('y') ('b=c')");
  }

  @Test
  void aRefusedChangeNamesItsReason() {
    assertThat(evaluate("<МЕТАКОД 'F {\\n A }'>").message())
        .contains("line 2, column 2: This sentence has no result");
    assertThat(evaluate("<ОПРФ (F () '=' (('e' X)))>").message())
        .contains("No pattern binds `e.X`");
  }
}
