package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.server.console.DiagnosticText;

class DiagnosticTextTest {
  private static String render(String text, String marked) {
    int start = text.indexOf(marked);
    Location place = Source.withoutFile("a.pfg", text).at(new Span(start, start + marked.length()));
    return DiagnosticText.of(
        Diagnostic.error(Diagnostic.Kind.NAME, place, Message.of("cli.usage.other")),
        new Catalogue());
  }

  @Test
  void marksTheSpanUnderItsLine() {
    assertThat(render("a\r\n\tb << oops\u001B\nc", "oops"))
        .isEqualTo(
            """
        error[cli.usage]: These arguments cannot be understood.
          --> a.pfg:2:7
           |
         2 |  b << oops\uFFFD
           |       ^^^^
        """);
  }

  @Property(seed = "1", tries = 200)
  void aLongLineIsCutAroundTheSpan(
      @ForAll @net.jqwik.api.constraints.IntRange(max = 300) int before,
      @ForAll @net.jqwik.api.constraints.IntRange(max = 300) int after) {
    List<String> lines = render("a".repeat(before) + "X" + "b".repeat(after), "X").lines().toList();
    assertThat(lines).allMatch(line -> line.length() <= 120);
    assertThat(lines.get(4).indexOf('^')).isEqualTo(lines.get(3).indexOf('X'));
  }
}
