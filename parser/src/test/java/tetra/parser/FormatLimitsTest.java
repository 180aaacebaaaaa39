package tetra.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.parser.model.Frontend;
import tetra.parser.pifagor.PifagorFrontend;
import tetra.parser.refal.RefalFrontend;
import tetra.parser.refal.syntax.Alphabet;
import tetra.parser.smile.SmileFrontend;

/** Comments of several lines, and the longest line of classic Refal-5. */
class FormatLimitsTest {
  private final FormatContract refal = contract(new RefalFrontend(Alphabet.UNICODE));

  private static FormatContract contract(Frontend frontend) {
    return new FormatContract(frontend, file -> file.lexemes().size(), List.of());
  }

  @Test
  void aCommentMovesWhole() {
    refal.check("F {\n/*\n   Why.\n\n*/\n= ;\n}\n", "F {\n  /*\n     Why.\n\n  */\n  = ;\n}\n");
    contract(new PifagorFrontend())
        .check(
            "f << funcdef {\r\n\t/*\r\n\t * Why.\r\n\t */\r\n\t1 >> return\r\n}\r\n",
            "f << funcdef {\r\n  /*\r\n   * Why.\r\n   */\r\n  1 >> return\r\n}\r\n");
    contract(new SmileFrontend())
        .check("a<<1 /* one\n        two */\n", "a << 1 /* one\n          two */\n");
  }

  @Test
  void aCommentKeepsItsShapeAtTheMargin() {
    refal.check("    /* a\n b\n   c */\nF { = }\n", "/* a\nb\n  c */\nF { = }\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "F {\n  = <F @>;\n}\n",
        "F {\n='#';\n}\n",
        "F {\n='#'\n;\n}\n",
        "F {\n=A;/*#*/\ne.Long=A B C D E F G;/*b*/\n}\n",
        "F {\n/*\n#\n*/\n=A;\n}\n",
        "F {\n/*\n*/=@;\n}\n",
        "F {\ne.X,'#':\n{\n=A;\n};\n}\n"
      })
  void noLineGrowsPastTheLimit(String template) {
    for (String letter : List.of("a", "я")) {
      for (int count = 1; count <= 200; count++) {
        String text = template.replace("#", letter.repeat(count)).replace("@", "(a)".repeat(count));
        String once = refal.format(text);
        assertThat(refal.format(once)).isEqualTo(once);
        for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1)) {
          if (text.lines().allMatch(line -> line.getBytes(charset).length <= 198)) {
            assertThat(once.lines()).allMatch(line -> line.getBytes(charset).length <= 198);
          }
        }
      }
    }
  }
}
