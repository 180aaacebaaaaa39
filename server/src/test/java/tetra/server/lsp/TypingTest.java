package tetra.server.lsp;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.at;
import static tetra.server.lsp.Editor.texts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What is offered as one types. Many editors take the first suggestion on Enter. */
class TypingTest extends EditorTestBase {
  private static final Map<String, String> LANGUAGES =
      Map.of("pfg", "pifagor", "smile", "smile", "u", "u", "ref", "refal");

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("../examples"))) {
      return files.filter(file -> LANGUAGES.containsKey(extensionOf(file))).sorted().toList();
    }
  }

  private static String extensionOf(Path file) {
    return file.toString().replaceFirst(".*\\.", "");
  }

  @ParameterizedTest
  @MethodSource("examples")
  void enterTakesNoSuggestionInAnExample(Path example) throws IOException {
    start(extensionOf(example));
    List<String> interrupted = new ArrayList<>();
    String typed = "";
    for (String line : Files.readAllLines(example)) {
      typed += line;
      if (line.matches(".*([\\p{L}\\d_.:<]|:[-+*/%=<>|#?!]+)")
          && !offered(typed + "$0").isEmpty()) {
        interrupted.add(line);
      }
      typed += "\n";
    }
    assertThat(interrupted).isEmpty();
  }

  /** The new name, between the bars, is tried after each of its letters. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          ref   # |Rev|
          ref   # $ENTRY |Go|
          ref   # F { = }¶|Rev|
          ref   # F { e.Rest |e.Re|
          ref   # F { e.Rest (|e.Re|) }
          ref   # F { e.Rest, e.Rest : |e.Re|
          ref   # F { e.Rest = e.Rest; |e.Re|
          ref   # F { e.Text = |True|
          ref   # F { e.Text = <F (|Te|)> }
          pfg   # |sign|
          pfg   # c << 1¶|du|
          pfg   # c << 1; |du|
          pfg   # f << funcdef |x|
          pfg   # T << typedef |val|
          pfg   # f << funcdef x { x >> |res|
          pfg   # f << funcdef x { |val| << x; 1 >> return }
          pfg   # //> 1:funcdef |val| { 1 >> return }
          smile # |tree|
          smile # c << 1¶|si|
          smile # f << func |in|
          smile # f << func (a@int, |in|
          smile # transform (|top|)
          smile # P << @(top & |bo|
          smile # P << @{|le|}
          smile # f << func x@int { x >> |res|
          u     # ++ |su|
          u     # ++ [a;|su|]
          u     # ++ f = @{|su|
          u     # ++ f = @{[] :: 0; x\\|su|}
          u     # ++ f = @{x :: a ++ a = 1; |su|
          u     # ++ {|su|
          """)
  void newNameGetsNoSuggestion(String extension, String written) {
    start(extension);
    String[] parts = written.split("\\|", -1);
    for (int length = 1; length <= parts[1].length(); length++) {
      String text = parts[0] + parts[1].substring(0, length) + "$0" + parts[2];
      assertThat(offered(text)).as(text).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          pfg   # c << (1, 2):+$0
          pfg   # c << ((1, 2):!=$0)
          pfg   # f << funcdef x { x >> return$0¶}
          pfg   # x1 << 1; c << (1, 2):1$0
          pfg   # sum << 1; summa << 2; c << sum$0¶
          smile # c << (1, 2):+$0
          smile # f << func x@int { x:return$0¶}
          ref   # F { e.R e.Rest = e.R$0 }
          ref   # F { = <Add$0> }
          u     # ++ sums = 1; sum$0
          """)
  void finishedTokenGetsNoSuggestion(String extension, String written) {
    start(extension);
    assertThat(offered(written)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          pfg   # c << 1:$0                            # dup
          pfg   # f <<¶  funcd$0                       # funcdef
          pfg   # f << funcdef value1 { val$0          # value1
          pfg   # f << funcdef x { x >> ret$0          # return
          pfg   # sum << 1; summa << 2; c << sum$0:dup # summa
          smile # c << 1:$0                            # float
          smile # trans$0                              # transform
          smile # f << func (a@fl$0                    # float
          smile # f << func g@func (fl$0               # float
          ref   # $E$0                                 # $ENTRY
          ref   # F { = <Pro$0> }                      # Prout
          ref   # F { = <Mu Pro$0> }                   # Prout
          ref   # F { e.Rest = e.$0                    # e.Rest
          ref   # F { e.Rest, <F (e.R$0)> }            # e.Rest
          u     # ++ f = su$0                          # sum
          u     # ++ f = @{count (cou$0) :: 1}         # count
          u     # ++ f = @{count :: [1;cou$0]}         # count
          u     # ++ f = 1; su$0                       # sum
          """)
  void knownNameIsOffered(String extension, String written, String name) {
    start(extension);
    assertThat(offered(written)).contains(name);
  }

  @Test
  void manyOwnNamesDoNotCrowdOutThePredefined() {
    start("ref");
    String functions = IntStream.range(0, 200).mapToObj("F%d { = }¶"::formatted).collect(joining());
    assertThat(offered(functions + "G { = <$0> }"))
        .contains("F0", "Prout", "Write")
        .doesNotContain("F199");
  }

  private void start(String extension) {
    uri = uriOf("typed." + extension);
    editor.start(folder).open(uri, LANGUAGES.get(extension), "");
  }

  private List<String> offered(String written) {
    Fixture fixture = Fixture.of(written.replace('¶', '\n'));
    editor.replace(uri, fixture.text());
    return texts(at(editor.ask("completion", uri, fixture.cursor()), "items"), "label");
  }
}
