package tetra.parser.smile;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import tetra.parser.FormatContract;
import tetra.parser.smile.check.SmileFile;

class FormatTest {
  private static final FormatContract STYLE =
      new FormatContract(
          new SmileFrontend(),
          file -> ((SmileFile) file).syntax.declarations(),
          List.of(
              "// c\n",
              "/* c */",
              "/* a\n b */",
              "//> 1:-\n",
              ";",
              ":-",
              "::+",
              ":/",
              ":<",
              ":..",
              ": .f",
              ", -1",
              ":+1",
              ">> r",
              "const",
              "&",
              "@",
              "* 2",
              "< [ ]",
              "{ * }",
              "(*)",
              "\"s\"",
              "-^",
              ":'a'",
              "\\"));

  private static final String PROGRAM =
      """
      Point << @(x & y @int, [low, high]@float)  // a structure
      Shape << @{Point, dot@signal, box@(int*2, &bool)}
      Row << type vector int(3)(*);
      origin << const (0, -1):Point
      transform p@Point -> int { p.x:return }
      :+ << func p@Point -> @int { return^p.y }
      first << func q@int{*} -> union {
        store@int<[];
        n@int << q:|;
        (n, 0):< >> negative;
        v << block { queue{1, 2}::-:.x:break };
        negative^({n:-}, \\a@int -> int { v(0):return }, "a" "b"):return
      }
      func (f@func int -> int, s@swarm int[2]) -> int >> later
      """;

  @Test
  void programInStyleStays() {
    STYLE.check(PROGRAM, PROGRAM);
  }

  @Test
  void typesAndOperatorsAreTightAndArrowsSpaced() {
    STYLE.check(
        "P<<@ ( x&y@int , z @ int ( 3 ) ) f<<func( a @ P )->@ P{( a . x , { 1 } ) :: - :->>return}",
        """
        P << @(x & y @int, z@int(3))
        f << func (a@P) -> @P { (a.x, {1})::-:- >> return }
        """);
  }

  @Test
  void onlyTheBracesOfABodyGiveEachStatementItsLine() {
    STYLE.check(
        "U << @{int,\nbool}\nf << func -> union\n{ a << {1\n:-}; a:return }",
        """
        U << @{int,
          bool}
        f << func -> union {
          a << {1
              :-};
          a:return
        }
        """);
  }

  @Property(seed = "8", tries = 60, shrinking = ShrinkingMode.OFF)
  void isIdempotentAndKeepsTheTree(@ForAll long seed) {
    STYLE.checkScrambled(PROGRAM, seed);
  }
}
