package tetra.parser.pifagor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tetra.parser.Snapshots;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.FileResolver;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.Program;
import tetra.parser.pifagor.builtin.Builtin;
import tetra.parser.pifagor.resolve.Global;
import tetra.parser.pifagor.resolve.Referent;
import tetra.parser.text.Source;

class LinkingTest {
  private int folderReads;

  private static ParsedFile file(String name, String text) {
    return Fixture.FRONTEND.parse(new Source(name, Path.of(name).toAbsolutePath(), text));
  }

  private PifagorProgram alone(String text, ParsedFile... siblings) {
    return Fixture.FRONTEND.link(
        List.of(file("main.pfg", text)),
        new FileResolver() {
          @Override
          public boolean standsAlone() {
            return true;
          }

          @Override
          public List<ParsedFile> siblingsOf(Source source) {
            folderReads++;
            return List.of(siblings);
          }

          @Override
          public Optional<ParsedFile> fileAt(Path path) {
            return Optional.empty();
          }
        });
  }

  private static Global global(Program program, String name) {
    return ((Referent.Single) Fixture.referent(program, name)).global();
  }

  @Test
  void ranksGatherAcrossFilesWithTiesInPathOrder() {
    Program program =
        Fixture.FRONTEND.link(
            List.of(
                file("b.pfg", "F[1] << funcdef {}\nF[-2] << funcdef {}"),
                file("a.pfg", "F[1.0] << funcdef {}\ng << funcdef {} >> F[]")),
            FileResolver.NONE);
    assertThat(program.diagnostics()).isEmpty();
    List<Global> overloads = ((Referent.Ranked) Fixture.referent(program, "F")).overloads();
    assertThat(overloads)
        .extracting(each -> each.location().toString())
        .containsExactly("b.pfg:2:1", "a.pfg:2:1", "a.pfg:1:1", "b.pfg:1:1");
    assertThat(overloads.get(1)).isSameAs(global(program, "g"));
  }

  @Test
  void severalNamesAreOneValueCalledByTheNearest() {
    PifagorProgram program = Fixture.of("a << b << funcdef {} >> c; 1 >> d >> e").program();
    assertThat(global(program, "a")).isSameAs(global(program, "c"));
    assertThat(global(program, "a").name()).isEqualTo("b");
    assertThat(program.constants()).extracting(Global::name).containsExactly("d");
  }

  @Test
  void signsHaveSecondSpellingsAndPredefinedNamesMayBeRebound() {
    Program program = Fixture.of("value << 1").program();
    assertThat(Fixture.referent(program, "<>")).isEqualTo(new Referent.Provided(Builtin.NOT_EQUAL));
    assertThat(Fixture.referent(program, "=>"))
        .isEqualTo(new Referent.Provided(Builtin.GREATER_OR_EQUAL));
    assertThat(global(program, "value").isConstant()).isTrue();
  }

  @Test
  void anErrorBlocksOnlyWhatNeedsIt() {
    Program program =
        Fixture.of(
                """
        broken << funcdef x { (x:user >> return }
        limit << 10
        user << funcdef x { x:broken >> return }
        fine << funcdef x { limit:fine >> return }
        """)
            .program();
    assertThat(
            Stream.of("broken", "limit", "user", "fine")
                .filter(name -> global(program, name).isBlocked()))
        .containsExactly("broken", "user");
    assertThat(Fixture.codes(Fixture.snippet(program, "1:user").blockingErrors()))
        .containsExactly("syntax.unclosed");
    assertThat(Fixture.snippet(program, "1:fine").blockingErrors()).isEmpty();
  }

  @Test
  void theFolderIsNotReadWhileNothingIsMissing() {
    assertThat(
            alone("main << funcdef { 1:out >> return }", file("a.pfg", "out << funcdef {}"))
                .diagnostics())
        .isEmpty();
    assertThat(folderReads).isZero();
  }

  @Test
  void borrowsAFunctionWithWhatItUsesAndNothingElse() {
    PifagorProgram program =
        alone(
            "own << 1:f; helper << funcdef {}",
            file(
                "a.pfg",
                "k << 2; unused << nowhere; helper << funcdef x { (k, x):g }; f << funcdef x { x:helper }"),
            file("b.pfg", "g << funcdef {}"),
            file("c.pfg", "((("));
    assertThat(program.diagnostics())
        .extracting(Snapshots::describe)
        .containsExactly(
            "1:10 HINT pifagor.borrowed ‹f› `f` comes from a.pfg. [1:62 `f` is defined here.]");
    assertThat(program.sources())
        .extracting(Source::name)
        .containsExactly("main.pfg", "a.pfg", "b.pfg");
    assertThat(program.constants()).extracting(Global::name).containsExactly("k", "own");
    assertThat(folderReads).isOne();
  }

  @Test
  void anErrorInWhatIsBorrowedCounts() {
    assertThat(
            Fixture.codes(alone("a << 1:f", file("a.pfg", "f << funcdef x { x: }")).diagnostics()))
        .containsExactly("pifagor.borrowed", "pifagor.missing-value");
  }

  @Test
  void constantsAreNotBorrowedAndTwoCandidatesAreAnError() {
    List<Diagnostic> found =
        alone(
                "a << k:f",
                file("a.pfg", "k << 1; f << funcdef {}"),
                file("b.pfg", "f << funcdef {}"))
            .diagnostics();
    assertThat(Fixture.codes(found))
        .containsExactly("pifagor.unknown-name", "pifagor.ambiguous-name");
    assertThat(found.get(1).message().arguments()).contains("a.pfg, b.pfg");
  }

  @Test
  void whatOnlyAnExampleBorrowsIsNoPartOfARun() {
    PifagorProgram program =
        alone(
            "//> 1:f:bad", file("a.pfg", "k << 1; f << funcdef { k }; bad << funcdef { nowhere }"));
    assertThat(program.diagnostics()).isEmpty();
    assertThat(program.constants()).isEmpty();
    assertThat(program.constantsFor(Fixture.snippet(program, "1:f")))
        .extracting(Global::name)
        .containsExactly("k");
  }
}
