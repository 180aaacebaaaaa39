package tetra.parser.pifagor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import tetra.parser.FormatContract;
import tetra.parser.pifagor.resolve.PifagorFile;

/** Pifagor's spacing, and through it the rules of layout that all languages share. */
class FormatTest {
  private static final FormatContract STYLE =
      new FormatContract(
          Fixture.FRONTEND,
          file -> ((PifagorFile) file).code.syntax.elements(),
          List.of(
              "// c\n",
              "/* c */",
              "/* a\n b */",
              "//> 1:-\n",
              ";",
              ":-",
              ":/",
              ":.",
              ", -1",
              ">> r",
              "const",
              "\"s\"",
              "import m",
              "-^"));

  private static final String PROGRAM =
      """
      import lists
      // Factorial.
      //> 5:fact ⇒ 120
      fact << funcdef n {
        [((n, 1):[<=, >]):?]^(1, {(n, (n, 1):-:fact):*}):. >> return
      }
      limit << const async(1, 'a', "text" "more", 1.5:{}:());
      const 5 >> five
      Show[1] << funcdef x {
        y << block { x:/ else funcdef e { e:1:return } >> break };  // one
        x:- >> z;                                                   // two
        return << (y, limit)
      }
      funcdef {} >> Show[]
      """;

  @Test
  void programInStyleStays() {
    STYLE.check(PROGRAM, PROGRAM);
  }

  @Test
  void operatorsAreTightAndBindingsSpaced() {
    STYLE.check(
        "F [ 1 ]<<funcdef x{( x ,1 ) : + else[ f ^ g ]>>a ;{ a } : ( ):->>return}",
        "F[1] << funcdef x { (x, 1):+ else [f^g] >> a; {a}:():- >> return }\n");
  }

  @Test
  void eachDefinitionAndEachStatementOfATallBodyHasItsLine() {
    STYLE.check(
        "\n\nimport a import b c << 1; const 2 >> d f << funcdef x\n{\n\n\ta << x; b << a\n;\n\n\n b >> return\n\n};\n\n",
        """
        import a
        import b
        c << 1;
        const 2 >> d
        f << funcdef x {
          a << x;
          b << a;

          b >> return
        };
        """);
  }

  @Test
  void listsKeepTheirLineBreaksAndLaterLinesAreIndented() {
    STYLE.check(
        "c << (\n1, 2,\n{block {\n(3,\n4):(\n+\n)\n:-\n>> break\n}}\n):1\n",
        """
        c << (
          1, 2,
          {block {
            (3,
              4):(
              +
            )
              :-
              >> break
          }}
        ):1
        """);
  }

  @Test
  void commentsKeepTheirTextAndTheirCode() {
    STYLE.check(
        """
           //  Top.
        f << funcdef x { // 😀
        a << "😀"; // first
                  // goes on
        longer << 2;// second
        /* about b */ b << x:/ /* tight */; /* about c */ c << 3
        // last
        }
        """,
        """
        //  Top.
        f << funcdef x {  // 😀
          a << "😀";       // first
                          // goes on
          longer << 2;  // second
          /* about b */ b << x:/ /* tight */;
          /* about c */ c << 3
          // last
        }
        """);
  }

  @Test
  void lineEndsAreKeptAndNewOnesMatch() {
    STYLE.check("a<<1;b<<2\r\nc<<3", "a << 1;\r\nb << 2\r\nc << 3\r\n");
    STYLE.check("a<<1\rb<<2\n\n\nc<<3\r\n", "a << 1\rb << 2\n\nc << 3\r\n");
  }

  @Test
  void syntaxErrorInCodeStopsItButOneInAnExampleDoesNot() {
    assertThat(STYLE.format("a<<(1")).isEqualTo("a<<(1");
    assertThat(STYLE.format("a<<1 /* open")).isEqualTo("a<<1 /* open");
    STYLE.check("//> (1\na<<unknown", "//> (1\na << unknown\n");
  }

  @Test
  void deepNestingDoesNotInflateTheText() {
    String deep = "c << " + "(\n".repeat(900) + "1,\n".repeat(2000) + "1" + ")".repeat(900);
    assertThat(STYLE.format(deep).lines()).allMatch(line -> line.indexOf(line.strip()) <= 80);
  }

  @Property(seed = "8", tries = 60, shrinking = ShrinkingMode.OFF)
  void isIdempotentAndKeepsTheTree(@ForAll long seed) {
    STYLE.checkScrambled(PROGRAM, seed);
  }
}
