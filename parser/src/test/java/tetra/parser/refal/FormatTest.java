package tetra.parser.refal;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import tetra.parser.FormatContract;
import tetra.parser.refal.resolve.RefalFile;
import tetra.parser.refal.syntax.Alphabet;

class FormatTest {
  private static final FormatContract STYLE =
      new FormatContract(
          new RefalFrontend(Alphabet.UNICODE),
          file ->
              List.of(
                  ((RefalFile) file).syntax().declarations(),
                  ((RefalFile) file).syntax().functions()),
          List.of(
              "\n* c\n",
              "\n*> <Go>\n",
              "/* c */",
              "/* a\n* b */",
              ";",
              "''",
              "'a'",
              "\\n",
              "\"w\"",
              "12ab",
              "A-",
              "()",
              "</ 1 2>",
              "<*/**/>",
              ", : ",
              "=;"));

  private static final String PROGRAM =
      """
      *$FROM Library
      $EXTERN Map, Reduce;

      *> <Fact 5> ⇒ 120
      $ENTRY Go { = <Prout <Fact 30> ('a' "b c" \\n)> }

      Fact {
        0 = 1;  /* the base */
      * Not indented.
        s.N, <Sub s.N 1> : s.M = <* s.N <Fact s.M>>;
        /* empty */ = ;
        e.X
          , <Lenw e.X> : {
              0 = Empty;
              e.Other
                = <Map
                    Fact
                    e.Other
                  >
                  (e.X);
            };
      }
      """;

  @Test
  void programInStyleStays() {
    STYLE.check(PROGRAM, PROGRAM);
  }

  @Test
  void termsStandOneSpaceApartAndBracketsAreTight() {
    STYLE.check(
        "$EXTERN A ,B ;F{( e.X )12ab,<G(s.1)>:'a''b'=<G >;=;}G{e.X=}",
        """
        $EXTERN A, B;
        F { (e.X) 12 ab, <G (s.1)> : 'a' 'b' = <G>; = ; }
        G { e.X = }
        """);
  }

  @Test
  void lineCommentStaysInTheFirstColumnAndKeepsTheBraceBelowIt() {
    STYLE.check(
        "F\n* about F\n   {\n* first\nA = 1; B\n* inside\n= 2 }",
        """
        F
        * about F
        {
        * first
          A = 1;
          B
        * inside
            = 2
        }
        """);
  }

  @Test
  void sentenceWithoutAPatternIsIndentedLikeAnyOther() {
    STYLE.check("Go {\n= <A>\n<B>;\n}", "Go {\n  = <A>\n    <B>;\n}\n");
  }

  @Test
  void linesOfAPatternAreLevelAndAnEmptyResultIsIndented() {
    STYLE.check(
        "F {\n(e.A)\n(e.B) =\n/* empty */;\n}", "F {\n  (e.A)\n  (e.B) =\n    /* empty */;\n}\n");
  }

  @Property(seed = "8", tries = 60, shrinking = ShrinkingMode.OFF)
  void isIdempotentAndKeepsTheTree(@ForAll long seed) {
    STYLE.checkScrambled(PROGRAM, seed);
  }

  private static final String EXTENDED =
      """
  $INCLUDE "LibraryEx";
  $ENUM T, U;
  $SPEC F (e.X) s.Y;
  F {
    [T s.F^ e._] = <s.F &F ({ = }) <{ = 1 }> < Word> <<F>>>;
    e.X
      = <Map { s.N = s.N } e.X> : e.Y
      = <Map
          {
            1 = One;
            s.N
              = Other;
          }
          e.Y
        >
        Done;
    s.X = s.X : {
      1 = 2;
    } : {
      2 = 3;
    };
  }
  """;

  @Test
  void theFormsOfRefal5LambdaStay() {
    STYLE.check(EXTENDED, EXTENDED);
  }

  @Test
  void theirSignsAreTight() {
    STYLE.check("F{[T s.F ^ ]=< s.F & F( {=} )>}", "F { [T s.F^] = <s.F &F ({ = })> }\n");
  }

  @Property(seed = "9", tries = 40, shrinking = ShrinkingMode.OFF)
  void keepsTheirTree(@ForAll long seed) {
    STYLE.checkScrambled(EXTENDED, seed);
  }
}
