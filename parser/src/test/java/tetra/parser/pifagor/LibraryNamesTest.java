package tetra.parser.pifagor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import tetra.parser.ReferenceTable;
import tetra.parser.model.Definition;
import tetra.parser.pifagor.builtin.LibraryName;
import tetra.parser.pifagor.builtin.LibraryTable;
import tetra.parser.text.Source;

class LibraryNamesTest {
  @Test
  void theReferencePageIsCurrent() throws IOException {
    ReferenceTable.check(Path.of("pifagor-library.md"), LibraryTable.all());
  }

  @Test
  void aCopyOfTheTextHasNoProblemsAndDefinesTheListedNames() {
    Source copy = Source.withoutFile("library.pfg", Source.bundled("library.pfg").text());
    PifagorProgram program = (PifagorProgram) Fixture.FRONTEND.linkAlone(copy);

    assertThat(program.model(copy).diagnostics()).isEmpty();
    assertThat(program.model(copy).outline().stream().map(Definition::name))
        .filteredOn(name -> name.contains("."))
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(LibraryName.values()).map(LibraryName::spelling).toList());
  }

  @Test
  void helpersAndPrimitivesAreHidden() {
    Fixture fixture = Fixture.of("a << (4:native.sqrt, (1, 2):middle, 4:math.sqrt);$0");

    assertThat(fixture.program().diagnostics())
        .extracting(problem -> problem.location().text())
        .containsExactly("native.sqrt", "middle");
    assertThat(fixture.completions()).contains("math.sqrt").doesNotContain("native.sqrt", "middle");
  }

  @Test
  void aProgramsOwnNameIsNotDescribedAsTheLibrarys() {
    assertThat(Fixture.of("a << math.$0pi").symbol().predefined()).isNotNull();
    assertThat(Fixture.of("math.pi << 3; a << math.$0pi").symbol().predefined()).isNull();
  }
}
