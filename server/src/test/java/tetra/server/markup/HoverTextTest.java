package tetra.server.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Message;

class HoverTextTest {
  private final HoverText page = new HoverText(new Catalogue(), true);

  @Test
  void codeCannotCloseItsFence() {
    page.codeBlock("text", "```\n# heading");
    assertThat(page).hasToString("````text\n```\n# heading\n````");
    assertThat(page.code("`a`\nb").written()).isEqualTo("`` `a` b ``");
  }

  @Test
  void cellCannotEndEarlyAndEmptyColumnIsLeftOut() {
    Message heading = Message.of("editor.column.rank");
    page.table(
        List.of(heading, heading, heading),
        List.of(List.of(page.code("x:|"), page.text(""), page.text("a\\|\nb"))));
    assertThat(page).hasToString("| Rank | Rank |\n|:--|:--|\n| `x:\\|` | a\\\\\\| b |");
  }

  @Test
  void bareAddressIsNoLink() {
    assertThat(page.text("http://a www.b c@d @e").written())
        .isEqualTo("http\\://a www\\.b c\\@d @e");
  }

  @Test
  void fileNameCannotEndItsLink() {
    assertThat(page.link("a](b", "file:///a) b").written()).isEqualTo("[a\\](b](file:///a%29%20b)");
  }
}
