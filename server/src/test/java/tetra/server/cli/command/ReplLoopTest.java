package tetra.server.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.server.cli.CommandRun;

/** Conversations with {@code tetra repl} through a pipe. */
class ReplLoopTest {
  @TempDir Path folder;

  /**
   * Plays a conversation. A line that starts with {@code > } is typed, one with {@code ! } is part
   * of a message, and any other is output. With no {@code error} among the messages, all must go
   * well.
   */
  private void check(String language, String conversation) {
    StringBuilder typed = new StringBuilder();
    StringBuilder output = new StringBuilder();
    List<String> messages = new ArrayList<>();
    for (String line : conversation.replace("FOLDER", folder.toString()).lines().toList()) {
      if (line.startsWith("> ") || line.equals(">")) {
        typed.append(line.replaceFirst("> ?", "")).append('\n');
      } else if (line.startsWith("! ")) {
        messages.add(line.substring(2));
      } else {
        output.append(line).append('\n');
      }
    }
    CommandRun run = CommandRun.of(typed.toString(), "repl", "--lang", language);
    assertThat(run.out()).as(run.err()).isEqualTo(output.toString());
    if (!messages.isEmpty()) {
      assertThat(run.err()).containsSubsequence(messages);
    }
    assertThat(run.err().split("error[\\[:]", -1))
        .as(run.err())
        .hasSize(1 + (int) messages.stream().filter(each -> each.startsWith("error")).count());
    assertThat(run.status()).isEqualTo(run.err().matches("(?s).*error[\\[:].*") ? 1 : 0);
  }

  @Test
  void entriesGoOnUntilTheyAreFinished() {
    check(
        "pifagor",
        """
        > // Only a comment.
        > (1, 2):+; // A habit from other languages.
        3
        > twice << funcdef x
        > { /* Two
        >   lines. */
        >
        >   (x, 2):
        >   * >> return
        > }
        ! Defined twice.
        > 4:
        > twice
        8
        > ("abc)
        ! error[syntax.unclosed-quote]
        > (1, 2) 3
        ! error[pifagor.unexpected]
        > (1,
        ! error[syntax.unclosed]
        """);
  }

  @Test
  void theLastResultHasANameInEachLanguage() {
    check(
        "pifagor",
        """
        > it
        ! error[
        > (1, -2)
        (1, -2)
        > (it:+, it, "it")
        (-1, (1, -2), "it")
        > kept << it:1
        > (1, 0):/
        (ZERODIVIDE, (1, 0))
        > (it, kept):+
        (ERROR, ((ZERODIVIDE, (1, 0)), -1))
        """);
    check(
        "smile",
        """
        > (2, 3)
        (2, 3)
        > (it:+, it:*):-
        -1
        > (it, it):*
        1
        """);
    check(
        "u",
        """
        > 1+2
        3
        > 2*it-it
        3
        > [it;4]
        [3;4]
        > ++ kept = it
        > "ab
        "ab
        > [it;kept]
        ["ab;[3;4]]
        """);
    check(
        "refal",
        """
        > <Add 1 2> 'a'
        3 'a'
        > (<It>) <It> It
        (3 'a') 3 'a' It
        """);
  }

  @Test
  void theLastResultHidesNoNameAndRepeatsNoEffect() {
    check(
        "pifagor",
        """
        > 5:out
        5
        5
        > it
        5
        > ("x":out:|, 0):/
        x
        (ZERODIVIDE, (1, 0))
        > it
        ! error: `it` cannot stand for the last result
        > f << funcdef it { (it, 1):+ >> return }
        > g << funcdef { it >> return }
        ! error[
        > it << 40
        > (1:f, .:g, it)
        (2, 40, 40)
        """);
    check(
        "u",
        """
        > ++ it = 7
        > 1
        1
        > it
        7
        """);
    check(
        "smile",
        """
        > it << 7
        > 1
        1
        > it
        7
        """);
    check(
        "refal",
        """
        > 1
        1
        > It { = 7; }
        > <It>
        7
        """);
  }

  @Test
  void aDefinitionReplacesTheOneThatItClashesWith() {
    check(
        "pifagor",
        """
        > x << 5
        > (x << 2, x):+
        4
        > y << (x, 1):+
        > x << 7
        ! Redefined x.
        > y
        8
        > x << (x, 1):+
        ! error[pifagor.
        ! The earlier definition of x stays.
        > F[1] << funcdef { 1 >> return }; F[2] << funcdef { 2 >> return }
        > F[1] << funcdef { 3 >> return }
        > .:F
        [3, 2]
        > F << funcdef { x >> return }
        > :list
        x << 7;
        y << (x, 1):+;
        F << funcdef { x >> return };
        > :clear
        > y
        ! error[pifagor.unknown-name]
        """);
  }

  @Test
  void aDefinitionMayWaitForWhatItNeeds() {
    check(
        "pifagor",
        """
        > first << funcdef n { n:second >> return }
        ! error[pifagor.unknown-name]
        ! <input 1>:1:24
        ! Kept first
        > 1
        1
        > second << funcdef n { (n, 0):/ >> return }
        > 4:first
        (ZERODIVIDE, (4, 0))
        ! <input 3>:1:23
        """);
  }

  @Test
  void typedDefinitionsJoinTheLoadedProject() throws IOException {
    Files.writeString(folder.resolve("tetra.json"), "{\"sources\": [\"*\"]}");
    Files.writeString(folder.resolve("другой.pfg"), "other << 100");
    Files.writeString(
        folder.resolve("мой файл.pfg"),
        "// Один.\none << 1;\nmain << funcdef { (one, other):+ >> return }");
    check(
        "pifagor",
        """
        > :reload
        ! error: No file is loaded.
        > mine << 20
        > :load FOLDER/мой файл.pfg
        > :run
        101
        > :help one
        one << 1
        Один.
        > one << mine
        > .:main
        120
        > other << 0
        ! error[pifagor.duplicate]
        ! The earlier definition of other stays.
        > :r
        ! replace those that you typed: one.
        > :load FOLDER/none.pfg
        ! error: There is no file
        > (.:main, mine)
        (101, 20)
        """);
  }

  @Test
  void uRunsEachStatementOnceAndHidesEarlierNames() {
    check(
        "u",
        """
        > ++ x = 5
        > ++ x = x+1;
        > ++ times = @{
        >   n :: n * x
        > }
        > ++ x = 100; x +
        > 1
        101
        > times.2
        12
        > ++ said = '() write '(once'n)
        once
        > ++ [a;b] = 5
        ! error[u-run.
        ! <input 7>:1:
        > ++ x = nothing
        ! error[u.unknown-name]
        > "{
        > Not code.
        > "}
        > '(two
        > lines)
        '(two'nlines)
        > :on[sum;#].[1;2;x]
        34.333333333333
        > times.$
        ! error[u-run.
        ! <input 3>:2:
        """);
  }

  @Test
  void uRunsWhatItLoadsOrIncludes() throws IOException {
    Files.writeString(folder.resolve("main.u"), "++ one = 1; one+1 \" Shown.");
    Files.writeString(folder.resolve("more.u"), "++ ten = 10;");
    check(
        "pifagor",
        """
        > mine << 7
        > :load FOLDER/main.u
        2
        > ++ '(more.u)
        > ++ both = one + ten
        > both
        11
        > :reload
        2
        > :lang pifagor
        > mine
        7
        > :lang u
        > both
        11
        """);
  }

  @Test
  void smileReplacesOnlyTheOverloadOfTheSameType() {
    check(
        "smile",
        """
        > f << func n@int -> int {
        >   (n, 1):+:return
        > }
        > f << func n@float -> float { (n, 2.0):*:return }
        ! Defined f.
        > g << func n@int -> int { n:f:return }
        > f << func n@int -> int { (n, 10):+:return }
        ! Redefined f.
        > (1:g, 1.5:
        > f)
        (11, 3.0)
        > f << func n@int -> int { true:return }
        ! error[smile.result]
        ! The earlier definition of f stays.
        > Point << @(x & y @int)
        > :+ << func (a@Point, b@Point) -> int { (a.x, b.y):+:return }
        > ((1, 2):Point, (3, 4):Point):+
        5
        > (1, 0) >> pair
        > pair:/
        ! error[smile-run.zero-division]
        > f << func n@int -> bool { true:return }
        ! error[smile.result]
        ! <input 3>:1:
        ! Redefined f.
        > 1:f
        true
        """);
  }

  @Test
  void refalSeesTheLoadedModuleAndSharesTheInput() throws IOException {
    Files.writeString(
        folder.resolve("a.ref"), "$ENTRY Go { = <Prout <Local>> }\nLocal { = 'old' }");
    Files.writeString(folder.resolve("b.ref"), "$ENTRY Other { = 7 }");
    check(
        "refal",
        """
        > Fact { 0 = 1;
        > * A comment.
        >   s.N = <Mul s.N <Fact <Sub s.N 1>>>;
        > }
        > <Fact
        >   5> (Word)
        120 (Word)
        > Add { = }
        ! error[refal.builtin-name]
        > :load FOLDER/a.ref FOLDER/b.ref
        > $EXTERN Other;
        > <Local> <Other>
        'old' 7
        > Local { = <Card> }
        ! Redefined Local.
        > :run
        > a line for the program
        a line for the program
        > $ENTRY Go
        > { = <Prout <Fact 3>> }
        > :run
        6\s
        > <Fact 'a'>
        ! error[refal-run.builtin]
        ! <input 1>:3:
        """);
  }

  @ParameterizedTest
  @CsvSource({"pifagor,exit", "smile,quit", "u,exit", "refal,exit", "u,:exit"})
  void helpAndExitNeedNoColon(String language, String exit) {
    CommandRun run = CommandRun.of("help\n" + exit + "\n7\n", "repl", "--lang", language);
    assertThat(run.out()).isEqualTo(CommandRun.of(":help\n", "repl").out()).contains(":load");
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
  }

  @Test
  void aNameOfTheProgramWinsOverAPlainCommand() {
    check("pifagor", "> exit << 3\n> exit\n3\n> 4\n4");
    check("u", "> ++ help = 3\n> help\n3");
  }

  @Test
  void anUnfinishedTypeWaits() {
    check("smile", "> P << @\n> (x & y @int)\n! Defined P.");
  }

  @Test
  void aConstantMayWaitForAnother() {
    check(
        "pifagor",
        """
        > y << (z, 1):+
        ! error[pifagor.unknown-name]
        ! Kept y
        > z << 1
        > y
        2
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pifagor | f << funcdef x { w >> return; 1 >> w }                     | pifagor.unknown-name
          pifagor | f << funcdef x { block { 1 >> q; q >> break }; q >> return } | pifagor.unknown-name
          smile   | f << func n@int -> int { w:return; 1 >> w }                | smile.unknown-name
          smile   | T << @int; f << func n@int -> int { n:T.c:return }         | smile.unknown-label
          refal   | F { = <G> e.X }                                            | refal.unbound-variable
          u       | ++ f = @{ n :: g.n }                                       | u.unknown-name
          """)
  void aDefinitionThatNoLaterNameMendsIsRefused(String language, String definition, String code) {
    CommandRun run = CommandRun.of(definition + "\n:list\n", "repl", "--lang", language);
    assertThat(run.err()).contains("error[" + code + "]").doesNotContain("Kept");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void wrongCommandsAreExplained() {
    check(
        "pifagor",
        """
        > :frobnicate now
        ! error: There is no command `:frobnicate`.
        > :list all
        ! error: `:list` takes nothing
        > :load
        ! error: Name the file
        > :lang cobol
        ! error: There is no language `cobol`.
        > :run
        ! error: The program has no entry point.
        > :help nothing
        ! error: Nothing is called `nothing` here.
        > :q
        > 1
        """);
  }

  @Test
  void aTimeLimitEndsOneEntryOnly() {
    CommandRun run =
        CommandRun.of("f << funcdef { .:f >> return }\n.:f\nf\n", "repl", "--timeout", "1");
    assertThat(run.err()).contains("run.time", "<input ");
    assertThat(run.out()).isEqualTo("f\n");
  }
}
