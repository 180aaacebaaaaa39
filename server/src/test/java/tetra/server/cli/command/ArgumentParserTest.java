package tetra.server.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.server.program.UsageException;

class ArgumentParserTest {
  private static Arguments parse(Command command, String line) throws UsageException {
    return ArgumentParser.parse(command, List.of(line.split(" ")));
  }

  @Test
  void optionsMayStandAnywhereBeforeTheDashes() throws UsageException {
    Arguments run = parse(new RunCommand(), "--arg -1 a.pfg --call=f=g b.pfg --bytes -- --arg x");
    assertThat(run.value(Option.ARG)).isEqualTo("-1");
    assertThat(run.value(Option.CALL)).isEqualTo("f=g");
    assertThat(run.has(Option.BYTES)).isTrue();
    assertThat(run.operands()).containsExactly("a.pfg", "b.pfg");
    assertThat(run.passed()).containsExactly("--arg", "x");
  }

  @Test
  void anExpressionMayLookLikeAnOption() throws UsageException {
    Arguments eval = parse(new EvalCommand(), "--load a -h --1 @x --load=b -- --lang");
    assertThat(eval.values(Option.LOAD)).containsExactly("a", "b");
    assertThat(eval.operands()).containsExactly("-h", "--1", "@x", "--lang");
    assertThat(parse(new EvalCommand(), "-h").has(Option.HELP)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "a.pfg --call, cli.usage.no-value",
    "--call --arg 1, cli.usage.no-value",
    "--call f --call=g, cli.usage.repeated",
    "--bytes --bytes, cli.usage.repeated",
    "--bytes=true, cli.usage.other",
    "--cal f, cli.usage.unexpected"
  })
  void refuses(String line, String key) {
    assertThatThrownBy(() -> parse(new RunCommand(), line))
        .isInstanceOfSatisfying(
            UsageException.class, refusal -> assertThat(refusal.reason().key()).isEqualTo(key));
  }
}
