package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.parser.model.FileModel;
import tetra.parser.model.Frontend;
import tetra.parser.model.Lexeme;
import tetra.parser.model.Role;
import tetra.parser.model.Symbol;
import tetra.parser.text.Source;
import tetra.server.project.Languages;

class SyntaxHoverTest extends EditorTestBase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      pifagor | a <$0< 1                    | gives a value a name
      pifagor | a << $0[1, 2]               | parallel list
      pifagor | f << func$0def { 1 >> return } | Makes a function
      pifagor | //> 1$0:-                   | applies the function
      smile   | a << (1, 2):$0:-            | to each element
      smile   | f << func x$0@int { ! }     | A type follows
      u       | @$0{x :: x}                 | Starts a function
      u       | ++ a $0= 1                  | In a definition
      refal   | $EN$0TRY F { = }            | Exports a function
      refal   | $ENTRY F { = $0<F> }        | Angle brackets call
      """)
  void hoverExplains(String id, String written, String meaning) {
    editor.start(folder);
    String file = uriOf("a" + Languages.all().byId(id).orElseThrow().frontend().extension());
    Fixture fixture = Fixture.of(written);
    editor.open(file, id, fixture.text());
    assertThat(Editor.text(editor.ask("hover", file, fixture.cursor()), "contents.value"))
        .contains(meaning);
  }

  @ParameterizedTest
  @ValueSource(strings = {"// a $0<< b", "f << funcdef { \"a $0: b\" >> return }"})
  void textIsNotCode(String written) {
    assertThat(ask("hover", written).isJsonNull()).isTrue();
  }

  @Test
  void completionGivesSignsAndKeywordsTheirMeanings() {
    assertThat(Editor.texts(Editor.at(ask("completion", "c << (1, 2):$0"), "items"), "detail"))
        .contains("Counts the elements of a data list.", "Names the result of a block.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pifagor", "smile", "u", "refal"})
  void everyTokenOfTheExamplesHasAMeaning(String id) throws Exception {
    editor.start(folder);
    Frontend frontend = Languages.all().byId(id).orElseThrow().frontend();
    List<Source> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("../examples", id))) {
      for (Path file :
          files.filter(each -> each.toString().endsWith(frontend.extension())).toList()) {
        sources.add(Source.withoutFile(file.toString(), Files.readString(file)));
      }
    }
    assertThat(sources).isNotEmpty();
    for (Symbol word : frontend.syntaxWords().all()) {
      sources.add(Source.withoutFile(word.name(), word.predefined().samples().get(0).prelude()));
    }
    Set<String> unexplained = new TreeSet<>();
    for (Source source : sources) {
      FileModel model = frontend.linkAlone(source).model(source);
      for (Lexeme token : frontend.parse(source).lexemes()) {
        int at = token.span().start();
        String text = source.text(token.span());
        boolean isLiteralOrName =
            text.matches("(?s)['\"].*|-?\\.?\\d.*|[\\p{L}_].*")
                && model.highlights().stream()
                    .noneMatch(each -> each.span().start() == at && each.role() == Role.KEYWORD);
        if (!token.isComment()
            && !isLiteralOrName
            && frontend.syntaxWords().at(model, at).isEmpty()
            && model.occurrenceAt(at).filter(name -> at < name.span().end()).isEmpty()
            && !text.matches("@+")) {
          unexplained.add(text);
        }
      }
    }
    assertThat(unexplained).isEmpty();
  }
}
