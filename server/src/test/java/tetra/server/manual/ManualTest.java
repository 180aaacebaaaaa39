package tetra.server.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the pages of the manual together. */
class ManualTest {
  static List<Page> pages() throws IOException {
    return Page.all();
  }

  static Stream<Page> translations() throws IOException {
    return Page.all().stream().filter(Page::isRussian);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyRelativeLinkLeadsToItsFileAndHeading(Page page) {
    assertThat(page.links())
        .filteredOn(link -> !link.matches("[a-z]+:.*") && !leadsSomewhere(page, link))
        .as("broken links in %s", page)
        .isEmpty();
  }

  private static boolean leadsSomewhere(Page page, String link) {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
    return Files.exists(target)
        && (parts.length == 1 || Page.read(target).anchors().contains(parts[1]));
  }

  @ParameterizedTest
  @MethodSource("translations")
  void aTranslationHasTheCodeAndTheSectionsOfItsOriginal(Page page) {
    assertThat(page.blocks()).as("code in %s", page).isEqualTo(page.original().blocks());
    assertThat(page.anchors()).as("sections of %s", page).hasSameSizeAs(page.original().anchors());
  }
}
