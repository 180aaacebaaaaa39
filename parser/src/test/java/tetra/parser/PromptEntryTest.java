package tetra.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tetra.parser.model.Frontend;
import tetra.parser.model.Lexeme;
import tetra.parser.model.PromptEntry;
import tetra.parser.pifagor.PifagorFrontend;
import tetra.parser.refal.RefalFrontend;
import tetra.parser.refal.syntax.Alphabet;
import tetra.parser.smile.SmileFrontend;
import tetra.parser.text.Source;
import tetra.parser.u.UFrontend;

class PromptEntryTest {
  static Stream<Arguments> entries() {
    return Stream.of(
        Arguments.of(
            new PifagorFrontend(),
            List.of(
                "f << funcdef x { block { (x, 2):* >> break } >> return }",
                "(1, 2):+ else g >> y",
                "y << f^3",
                "c << const [1, {2}]")),
        Arguments.of(
            new SmileFrontend(),
            List.of(
                "P << @(x & y @int)",
                "V << @int(3)",
                "F << @func int -> int",
                "plus << func (a@P, b@P) -> int { (a.x, b.y):+:return }",
                "(1, 0)::f >> pair",
                "c << p.x")),
        Arguments.of(
            new RefalFrontend(Alphabet.UNICODE),
            List.of("$ENTRY F { s.N, <G s.N> : e.X = (e.X); }", "$EXTERN A, B;", "<F (1)>")),
        Arguments.of(
            new UFrontend(),
            List.of("++ f = @{ n :: n * 2; [a;b] :: a }", "++ [a;b] = [1;2]", "1 + f.(2 max 3)")));
  }

  @ParameterizedTest
  @MethodSource("entries")
  void anEntryThatIsCutAfterAnyTokenIsValidOrWaits(Frontend frontend, List<String> entries) {
    List<String> refused = new ArrayList<>();
    for (String text : entries) {
      Source whole = Source.withoutFile("", text);
      assertThat(frontend.readEntry(whole).errors()).as(text).isEmpty();
      assertThat(frontend.readEntry(whole).unfinished()).as(text).isFalse();
      for (Lexeme token : frontend.parse(whole).lexemes()) {
        String start = text.substring(0, token.span().end());
        PromptEntry entry = frontend.readEntry(Source.withoutFile("", start));
        if (!entry.errors().isEmpty() && !entry.unfinished()) {
          refused.add(start + "  " + entry.errors().get(0).message().key());
        }
      }
    }
    assertThat(refused).isEmpty();
  }
}
