package tetra.parser.u;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tetra.parser.AnyTextBase;
import tetra.parser.FrontendContract;
import tetra.parser.model.capability.CodeNotes;
import tetra.parser.text.Source;

class AnyTextTest extends AnyTextBase {
  private static final String PIECES =
      "( ) [ ] { } @{ ?{ ; :: ++ = _ @ @@ x f sum 1 -2 .5 3. . - \\ / | ^ <: $ $t $x ' '( '#D800 \" \"a \"> \"{ \"} ⇒ \n \r я ≠ – “ 😀 \0";

  private static final String PROGRAM =
      """
      " Sums.
      "> f.[1;2] ⇒ 3
      ++ f = @{[] :: ; x\\(y\\r) (x>0) :: x+(@.r); \\.p^k ($t) :: m ++ m = ?{x=1 :: 'a; "b}};
      ++ {a/b = _*2![1;k]; c = b ++ k = {z ++ z = -1.5}};
      f.a
      """;

  AnyTextTest() {
    super(PIECES, PROGRAM);
  }

  @Property(seed = "1", tries = 200)
  void anyCharacters(@ForAll String text) {
    check(text);
  }

  @Property(seed = "2", tries = 1500)
  void anyTokens(@ForAll("soups") String text) {
    check(text);
  }

  @Property(seed = "3", tries = 800)
  void anyEditOfAProgram(@ForAll Random random, @ForAll("pieces") String piece) {
    check(edited(random, piece));
  }

  private static void check(String text) {
    UProgram program = (UProgram) FrontendContract.check(new UFrontend(), text, 7);
    Source source = program.sources().get(0);
    for (int offset = 0; offset <= text.length(); offset++) {
      assertThat(program.model(source).capability(CodeNotes.class).orElseThrow().notesAt(offset))
          .hasSizeLessThan(4);
    }
    // The evaluator trusts that what is not blocked is whole.
    Stream.concat(
            program.steps().stream(),
            Stream.of(program.snippet(Source.withoutFile("expression", text).whole(), null).step()))
        .filter(step -> !step.isBlocked())
        .forEach(
            step ->
                assertThat(step.statement().toString()).doesNotContain("Broken[", "Malformed["));
  }
}
