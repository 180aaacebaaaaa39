package tetra.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class NoticesTest {
  private static final String LIBRARIES =
      """
      {"a.b": {"licence": "BSD-3-Clause", "copyright": "The owner", "source": "the place"},
       "unused": {"licence": "EPL-2.0", "copyright": "", "source": ""}}
      """;

  @Test
  void namesWhatIsBundledAndGivesOnlyItsLicences() throws Exception {
    assertThat(Notices.text("a.b:c:jar:1.2:compile\na.b:d:jar:linux:3:runtime -- m", LIBRARIES))
        .contains("a.b:c 1.2\na.b:d 3\n", "The owner", "the place", "Redistributions in binary")
        .doesNotContain("<owner>", "Eclipse");
  }

  @Test
  void refusesALibraryThatIsNotDescribed() {
    assertThatThrownBy(() -> Notices.text("new.group:c:jar:1:compile", LIBRARIES))
        .hasMessageContainingAll("new.group", "libraries.json");
  }
}
