package tetra.server.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.evaluator.Language;
import tetra.parser.text.Source;
import tetra.server.project.Languages;

class SuggestionsTest {
  private final Languages languages = Languages.all();

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '~',
      textBlock =
          """
          pifagor ¦ math.twice << funcdef x { x >> return }  ¦ (1, 2:math.t          ¦ math.twice
          pifagor ¦ a << 1                                   ¦ f << funcdef side { si ¦ side
          pifagor ¦ a << 1                                   ¦ :help max_            ¦ max_integer
          pifagor ¦ a << 1                                   ¦ :lang sm              ¦ smile
          pifagor ¦ a << 1                                   ¦ :rel                  ¦ :reload
          smile   ¦ twice << func x@int -> int { x:return }  ¦ 2:twi                 ¦ twice
          smile   ¦ a << 1                                   ¦ "text":siz            ¦ size
          u       ¦ ++ twice = _*2                           ¦ 1 + (twi              ¦ twice
          u       ¦ ++ a = 1                                 ¦ ++ b = asso           ¦ assort
          refal   ¦ Twice-It { e.X = e.X e.X }               ¦ <Twice-               ¦ Twice-It
          refal   ¦ F { = }                                  ¦ <F <Prou              ¦ Prout
          refal   ¦ F { = }                                  ¦ G { e.Long = e.L      ¦ e.Long
          """)
  void tabFinishesAName(String id, String defined, String typed, String name) throws IOException {
    Language language = languages.byId(id).orElseThrow();
    ReplSession session = new ReplSession(language, language.frontend()::linkAlone);
    assertThat(session.define(Source.withoutFile("", defined), run -> true).problems()).isEmpty();

    Suggestions suggestions = Suggestions.at(typed, typed.length(), session, languages);
    assertThat(suggestions.choices()).map(Suggestions.Choice::text).contains(name);
    assertThat(name).startsWith(typed.substring(suggestions.start()));
    assertThat(suggestions.start()).isLessThan(typed.length());
  }
}
