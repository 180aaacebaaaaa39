package tetra.parser.u;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import tetra.parser.FormatContract;
import tetra.parser.u.resolve.UFile;

class FormatTest {
  private static final FormatContract STYLE =
      new FormatContract(
          new UFrontend(),
          file -> ((UFile) file).code.units.stream().map(unit -> unit.statement).toList(),
          List.of(
              "\" c\n",
              "\"{ c\n\"}\n",
              "\n\"{\n  x\n\"}\n",
              "\"}\n",
              "\"> 1\n",
              "-1",
              "- 1",
              ".5",
              ".5+",
              "-",
              ".",
              "3.",
              "+3.",
              "=1",
              "+' ",
              "+'\n",
              "+'\r",
              "+'(a\n b)",
              "+\"s",
              "+@",
              "+$",
              "++z=.5+"));

  private static final String PROGRAM =
      """
      ++ '(other.u);
      ++ mean = :on[sum;#];                 " a definition
      ++ evens = @{n :: n<:2 . 1 = 0} % _;  " a filter
      "{ Long,
         and kept as it is.
      "}
      ++ {a/b = 0,6; c = d ++ d = -1};
      ++ f = @{
        [x; y] (x>0) :: ?{x = y :: f^3 .x; q.-1};
        _ :: {g.[.5] ++ g = @{::}}
        ++ p = 1;
          q = "name
      };
      mean.(evens.(1,,10))
      """;

  @Test
  void programInStyleStays() {
    STYLE.check(PROGRAM, PROGRAM);
  }

  @Test
  void punctuationIsRespacedAndRowsAreNot() {
    STYLE.check(
        "++a=( x-1  +  f^3 .x )=y ;++= = 1=1;@{ [ 1;2; 3 ]::1;::2++b=-1;c=2 }",
        """
        ++ a = (x-1 + f^3 .x)=y;
        ++ = = 1=1;
        @{[1;2; 3] :: 1; :: 2 ++ b = -1; c = 2}
        """);
  }

  @Test
  void spaceIsNotAddedWhereItWouldMakeANumber() {
    STYLE.check("++x=.5 y", "++ x =.5 y\n");
  }

  @Test
  void firstColumnKeepsItsMeaningForComments() {
    STYLE.check("   \"{ short\n[1;\n\"{ long\n\"}\n2]", "  \"{ short\n[1;\n\"{ long\n\"}\n  2]\n");
    STYLE.check("1 ;\n\"{ never closed", "1;\n\"{ never closed\n");
  }

  @Test
  void literalsThatHoldSpacesAndLineEndsStayWhole() {
    STYLE.check("[' ;  '(a \n   b) ;'\n\"{\n\"}\n]", "[' ; '(a \n   b);'\n\"{\n\"}\n]\n");
  }

  @Property(seed = "8", tries = 60, shrinking = ShrinkingMode.OFF)
  void isIdempotentAndKeepsTheTree(@ForAll long seed) {
    STYLE.checkScrambled(PROGRAM, seed);
  }
}
