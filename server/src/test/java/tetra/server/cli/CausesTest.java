package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CausesTest {
  private static final String SUM =
      """
      //> (4, 8):sum ⇒ 12
      sum << funcdef v {
        (0, {(v:2, v:-1:sum):+}):[((v:|, 0):[=, >]):?]:. >> return
      }
      """;

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static List<String> calls(CommandRun run) {
    return run.err()
        .lines()
        .filter(line -> line.startsWith("  in ") || line.startsWith("  …"))
        .map(line -> line.strip().replaceAll(" \\([^`]*:\\d+:\\d+\\)$", ""))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          (16):2; no element 2 in `(16)`
          (16):-2; no element 2 to remove from `(16)`
          16:2; the selector 2 needs a list, but got `16`
          (7, 0):/; division of 7 by zero
          (7, 0):%; division of 7 by zero
          (2147483647, 1):+; the result of `(2147483647, 1):+` does not fit in an integer
          (1.0e308, 10):*; is too large for a float
          1:value; `value` needs a value of a user-defined type, but got `1`
          1:2.5; `2.5` is not a function, so it cannot be applied to `1`
          int:type; `int` is a type
          3:even; `3` does not pass the test of the type `even`
          (ZERODIVIDE, 1):+; `+` cannot work on an error constant, and got `(ZERODIVIDE, 1)`
          (1, 5, 0):..; the step of `(1, 5, 0):..` is zero
          (5, 1):..; no range leads from 5 to 1 with the step 1
          (1.5, 3):..; `..` needs two integers, or two numbers and a step, but got `(1.5, 3)`
          (1, -2):dup; `dup` cannot make -2 copies
          1:dup; `dup` needs a value and an integer count, but got `1`
          -1:char; no character has the code -1
          (1, 2):int; `(1, 2)` cannot be converted to `int`
          (1, 'a'):<; `<` cannot compare `1` with `'a'`
          (1, 2, 3):=; `=` needs two values to compare, but got `(1, 2, 3)`
          (1, 2, 3):+; `+` needs two numbers, but got `(1, 2, 3)`
          (true, 1):*; `*` needs only Booleans or two numbers, but got `(true, 1)`
          (1.5, 2):%; `%` needs two integers, but got `(1.5, 2)`
          (1, 2):#; `#` needs a list of lists, but got `(1, 2)`
          (1, 2):?; `?` needs a list of Booleans, but got `(1, 2)`
          (1, 2):in; `in` needs a value and a type, but got `(1, 2)`
          ("a", "a"):=; To compare lists or strings, use `list.equal`
          ("a", "b"):<; `<` cannot compare `"a"` with `"b"`. It first arose
          ("a", "b"):+; To join lists or strings, use `list.concat`
          ("5", 1):+; `text.number` reads a number from a string
          (2, "5"):*; `text.number` reads a number from a string
          "12":int; To read a number from a string, use `text.number`
          ():list.sum; `list.sum` cannot work on `()`, which is a function. The empty list is written `(.)`
          5:|; `|` needs a list, but got `5`
          """)
  void everyPifagorFailureIsWorded(String expression, String cause) throws IOException {
    String types = file("a.pfg", "even << typedef x { ((x, 2):%:2, 0):= >> return }");
    assertThat(CommandRun.of("", "eval", "--load", types, expression).err()).contains(cause);
  }

  @Test
  void everyCommandGivesTheCauseAndTheCalls() throws IOException {
    String file = file("a.pfg", SUM);
    for (CommandRun run :
        List.of(
            CommandRun.of("", "run", file, "--call", "sum", "--arg", "(4, 8)"),
            CommandRun.of("", "eval", "--load", file, "(4, 8):sum"),
            CommandRun.of("", "test", file),
            CommandRun.of("(4, 8):sum\n", "repl", file))) {
      assertThat(run.err()).contains("no element 2 in `(8)`");
      assertThat(calls(run))
          .containsExactly("in `sum`, called with `(8)`", "in `sum`, called with `(4, 8)`");
    }
  }

  @Test
  void aLongListOfCallsKeepsBothEnds() throws IOException {
    List<String> calls =
        calls(CommandRun.of("", "eval", "--load", file("a.pfg", SUM), "(1, 1000):..:sum"));
    assertThat(calls).hasSize(12).contains("… calls that are not shown: 989");
    assertThat(calls.get(0)).isEqualTo("in `sum`, called with `(1000)`");
    assertThat(calls.get(11)).startsWith("in `sum`, called with `(1, 2, 3");
  }

  @Test
  void theCallsAreThoseOfTheFailureInTheResult() throws IOException {
    String program =
        """
        bad << funcdef x { (1, 0):/ >> return }
        main << funcdef { (1:bad, 2:bad, 3:bad):2 >> return }
        """;
    assertThat(calls(CommandRun.of("", "run", file("a.pfg", program))))
        .startsWith("in `bad`, called with `2`");
  }

  @Test
  void mappingOverAnEmptyListIsNamed() throws IOException {
    String file = file("a.pfg", "square << funcdef x { (x, x):* >> return }");
    assertThat(CommandRun.of("", "eval", "--load", file, "(7):-1:[]:square").err())
        .contains("`[]` on an empty list gives the signal, so `square` was called once");
    assertThat(CommandRun.of("", "eval", "--load", file, ".:square").err())
        .contains("needs two numbers")
        .doesNotContain("empty list");
  }

  @Test
  void uSaysHowToPutANumberIntoAText() {
    assertThat(CommandRun.of("", "eval", "--lang", "u", "'(n is )+5").err())
        .contains("as `$ write [5]` does");
    assertThat(CommandRun.of("", "eval", "--lang", "u", "'(n is )+($ write [5])").out())
        .contains("n is 5");
  }

  @Test
  void refalSaysHowToReadANumber() throws IOException {
    String wrong = file("a.ref", "$ENTRY Go { = <Prout <Add <Card> 1>> }");
    assertThat(CommandRun.of("41\n", "run", wrong).err()).contains("with `Numb` first");
    String mended = file("b.ref", "$ENTRY Go { = <Prout <Add <Numb <Card>> 1>> }");
    assertThat(CommandRun.of("41\n", "run", mended).out()).startsWith("42");
  }

  @Test
  void refalBlamesTheRecursiveSentenceAndNotTheEmptyOne() throws IOException {
    String count = file("a.ref", "Count { = 0; s.First e.Rest = <Add 1 <Count e.Rest>> }");
    assertThat(CommandRun.of("", "eval", "--load", count, "<Count ('bc')>").err())
        .contains("The nearest sentence stops at `s.First`");
  }

  @Test
  void uSaysWhereAnUndefinedValueCameFrom() throws IOException {
    String program =
        """
        ++ taxed = @{x :: x+1};
        ++ price = @{row :: taxed.(row.9)};
        ++ total = @{rows :: sum.(price!rows)};
        total.[[1;2];[3;4]]
        """;
    CommandRun run = CommandRun.of("", "run", file("a.u", program));
    assertThat(run.err())
        .contains("The `$` comes from here. That was in `price`, called with `[1;2]`", "a.u:2:28");
    assertThat(calls(run))
        .containsExactly(
            "in `taxed`, called with `$`",
            "in `price`, called with `[1;2]`",
            "in `total`, called with `[[1;2];[3;4]]`");
  }

  @Test
  void thePromptFollowsAnUndefinedValueThroughEarlierEntries() {
    String typed = "++ sign = @{0 :: 0};\n++ k = sign.5;\n++ g = @{x :: x+k};\ng.1\n";
    CommandRun run = CommandRun.of(typed, "repl", "--lang", "u");
    assertThat(run.err())
        .contains("none of its clauses fitted. That was in `sign`, called with `5`");
    assertThat(calls(run)).containsExactly("in `g`, called with `1`");
  }

  @Test
  void smileListsItsCalls() throws IOException {
    String program =
        """
        share << func n@int -> int { (100, n):% >> return }
        main << func x@int -> int { ((x, 3):-:share, 1):+ >> return }
        """;
    CommandRun run = CommandRun.of("", "eval", "--load", file("a.smile", program), "3:main");
    assertThat(calls(run))
        .as(run.err())
        .containsExactly("in `share`, called with `0`", "in `main`, called with `3`");
  }

  @Test
  void findingTheCallsRepeatsNoEffect() throws IOException {
    Path log = folder.resolve("log.txt");
    String program =
        """
        $ENTRY Go { = <Open 'a' 1 '%s'> <Putout 1 'once'> <Prout 'hi'> <Prout <F <Card>>> }
        F { 'a' e.Rest = <F e.Rest> 'b' }
        """
            .formatted(log.toString().replace('\\', '/'));
    CommandRun run = CommandRun.of("ax\nnever read\n", "run", file("a.ref", program));
    assertThat(run.out()).isEqualTo("hi\n");
    assertThat(Files.readAllLines(log)).containsExactly("once");
    assertThat(calls(run))
        .containsExactly(
            "in `F`, called with `'x'`",
            "in `F`, called with `'ax'`",
            "in `Go`, called with nothing");
  }

  @Test
  void aRunThatReadTooMuchToRepeatSaysSo() throws IOException {
    String program = "$ENTRY Go { = <Prout <F <Lenw <Card>>>> } F { 0 = }";
    CommandRun run = CommandRun.of("x".repeat(1 << 21), "run", file("a.ref", program));
    assertThat(run.err())
        .contains("<F 2097153 'xxx", "too long to repeat", "`Prout` waits for its argument");
  }

  @Test
  void anEndlessRecursionShowsHowItStarted() throws IOException {
    List<String> calls =
        calls(CommandRun.of("", "run", file("a.u", "++ f = @{n :: 1+(@.(n+1))};\nf.1")));
    assertThat(calls)
        .hasSize(9)
        .startsWith("… ever deeper calls, which started from these:")
        .endsWith("in `f`, called with `2`", "in `f`, called with `1`");
  }
}
