package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tetra.parser.model.SizeLimit;
import tetra.server.program.EditorText;
import tetra.server.program.Uris;

/** Which files form a program. See docs/programs.md. */
class ProgramsTest {
  private static final String CALLER = "$EXTERN Name;\n$ENTRY Go { = <Prout <Name>> }\n";
  private static final String HINTED = "*$FROM Names\n" + CALLER;

  @TempDir Path folder;

  private String write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toString();
  }

  /** A module whose function gives the name of its file. */
  private String module(String name) throws IOException {
    return write(name, "$ENTRY Name { = '" + name + "' }\n");
  }

  private static CommandRun tetra(String... words) {
    return CommandRun.of("", words);
  }

  private static String output(String... words) {
    CommandRun run = tetra(words);
    assertThat(run.status()).as(run.err()).isZero();
    return run.out().strip();
  }

  private static String failure(String... words) {
    CommandRun run = tetra(words);
    assertThat(run.status()).as(run.out()).isEqualTo(1);
    return run.err();
  }

  private String texts(EditorText... texts) throws IOException {
    return write("texts.json", new Gson().toJson(List.of(texts)));
  }

  @Test
  void modulesAreFoundInTurnAndNamedOnStderr() throws IOException {
    String main = write("src/main.ref", HINTED);
    write("lib/names.REF", "$EXTERN Deep;\n$ENTRY Name { = <Deep> }");
    write("lib/Inner.ref", "$ENTRY Deep { = 'deep' }");
    write("lib/Idle.ref", "$ENTRY Broken { ( }");
    CommandRun run = tetra("run", main);
    assertThat(run.out()).isEqualTo("deep\n");
    assertThat(run.err()).containsSubsequence("Added", "names.REF", "Inner.ref").hasLineCount(1);
    assertThat(tetra("check", main).err()).isEmpty();
    assertThat(output("eval", "--load", main, "<Name>")).isEqualTo("'deep'");
    assertThat(CommandRun.of("<Name>\n", "repl", main).out()).contains("'deep'");
  }

  @Test
  void givenFilesComeFirstThenTheProjectThenTheHintThenTheFolder() throws IOException {
    String main = write("src/main.ref", HINTED);
    module("src/beside.ref");
    assertThat(output("run", main)).isEqualTo("src/beside.ref");
    module("far/away/Names.ref");
    assertThat(output("run", main)).isEqualTo("far/away/Names.ref");
    module("lib/Names.ref");
    assertThat(output("run", main)).isEqualTo("lib/Names.ref");
    assertThat(output("run", main, module("given.ref"))).isEqualTo("given.ref");
    module("listed/one.ref");
    write("tetra.json", "{\"sources\": [\"src/main.ref\", \"listed\"]}");
    assertThat(output("run", main)).isEqualTo("listed/one.ref");
  }

  @Test
  void aHintServesTheDeclarationsBelowIt() throws IOException {
    write("lib/First.ref", "$ENTRY A { = 1 }");
    write("old/First.ref", "$ENTRY Other { = }");
    write("lib/win/Second.ref", "$ENTRY B { = 2 }");
    write("lib/posix/Second.ref", "$ENTRY B { = 3 }");
    String main =
        write(
            "src/main.ref",
            "*$FROM First\n$EXTERN A;\n*$FROM posix\\Second.ref\n$EXTERN B;\n"
                + "$ENTRY Go { = <Prout <A> <B>> }");
    assertThat(output("run", main)).isEqualTo("1 3");
  }

  @Test
  void theRootIsTheFolderAboveUnlessOneIsMarked() throws IOException {
    String main = write("a/b/main.ref", HINTED);
    module("lib/Names.ref");
    assertThat(failure("run", main)).contains("refal.not-exported");
    Files.createDirectory(folder.resolve(".git"));
    assertThat(output("run", main)).isEqualTo("lib/Names.ref");
    write("a/b/tetra.json", "{\"sources\": []}");
    assertThat(failure("run", main)).contains("refal.not-exported");
  }

  @Test
  void aTieIsAnErrorThatListsTheCandidates() throws IOException {
    String main = write("src/main.ref", HINTED);
    module("one/Names.ref");
    module("two/Names.ref");
    assertThat(failure("run", main)).contains("file.module-tie", "one/Names.ref, two/Names.ref");
    assertThat(failure("check", main)).contains("file.module-tie");
  }

  @Test
  void aNameThatIsNeverCalledCannotStopARun() throws IOException {
    String main = write("p/main.ref", "$EXTERN Name, Bad;\n$ENTRY Go { = <Prout 1> }");
    module("p/one.ref");
    module("p/two.ref");
    write("p/bad.ref", "$ENTRY Bad { ( }");
    assertThat(output("run", main)).isEqualTo("1");
  }

  @Test
  void eachEntryPointMakesAProgramWithOrWithoutAProject() throws IOException {
    String program = "$EXTERN Serve;\n$ENTRY %s { = <Serve> }\n$ENTRY Dish { = '%s' }";
    String tea = write("p/tea.ref", program.formatted("Go", "tea"));
    String soup = write("p/soup.ref", program.formatted("GO", "soup"));
    write("p/Table.ref", "$EXTERN Dish;\n$ENTRY Serve { = <Prout <Dish>> }");
    for (int round = 0; round < 2; round++) {
      assertThat(output("run", tea)).isEqualTo("tea");
      assertThat(output("run", soup)).isEqualTo("soup");
      assertThat(tetra("check", folder.toString())).matches(run -> run.err().isEmpty());
      write("p/tetra.json", "{\"sources\": [\"*.ref\"]}");
    }
  }

  @Test
  void theEntryPointOfAFoundModuleIsNotTheProgramsOwn() throws IOException {
    String main = write("p/main.ref", CALLER);
    write("p/demo.ref", "$ENTRY Name { = 'demo' }\n$ENTRY GO { = }\n$ENTRY Go { = }");
    assertThat(output("run", main)).isEqualTo("demo");
    module("p/plain.ref");
    assertThat(output("run", main)).isEqualTo("p/plain.ref");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aRootThatAnyoneMayWriteIsNotSearched() throws IOException {
    String main = write("open/src/main.ref", HINTED);
    module("open/lib/Names.ref");
    assertThat(output("run", main)).isEqualTo("open/lib/Names.ref");
    Files.setPosixFilePermissions(
        folder.resolve("open"), PosixFilePermissions.fromString("rwxrwxrwx"));
    assertThat(failure("run", main)).contains("refal.not-exported");
    module("open/src/own/Names.ref");
    assertThat(output("run", main)).isEqualTo("open/src/own/Names.ref");
  }

  @Test
  void anotherUsersFileIsNotTaken() throws IOException {
    assumeTrue("root".equals(System.getProperty("user.name")), "Only root can give a file away");
    String main = write("p/main.ref", HINTED);
    Files.setOwner(
        Path.of(module("p/Names.ref")),
        folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
    assertThat(failure("run", main)).contains("refal.not-exported");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFileUnderTwoNamesIsOneFile() throws IOException {
    write("tetra.json", "{\"sources\": [\"src\", \"again\"]}");
    String main = write("src/main.pfg", "main << funcdef { 1:two >> return }");
    write("src/two.pfg", "two << funcdef { 2 >> return }");
    Files.createSymbolicLink(folder.resolve("again"), folder.resolve("src"));
    Path unlisted = Files.createSymbolicLink(folder.resolve("unlisted"), folder.resolve("src"));
    assertThat(output("run", main, unlisted.resolve("main.pfg").toString())).isEqualTo("2");
    assertThat(output("run", unlisted.resolve("main.pfg").toString())).isEqualTo("2");
    assertThat(output("check", folder.toString())).contains("Files: 2.");
  }

  @Test
  void twoMainsInAPifagorProjectAreToldHowToPart() throws IOException {
    write("tetra.json", "{\"sources\": [\"*.pfg\"]}");
    write("b.pfg", "main << funcdef { 2 >> return }");
    assertThat(failure("run", write("a.pfg", "main << funcdef { 1 >> return }")))
        .contains("pifagor.duplicate", "a tetra.json of its own");
  }

  @Test
  void anEditorsTextsStandInForFilesAndLeaveTheInputAlone() throws IOException {
    String main = write("src/main.ref", "saved, and wrong");
    String list =
        texts(
            new EditorText(Uris.of(Path.of(main)), "refal", HINTED),
            new EditorText(
                Uris.of(folder.resolve("lib/Names.ref")), "refal", "$ENTRY Name { = <Card> }"),
            new EditorText("untitled:Untitled-1", "u", "2 + 3"));
    assertThat(CommandRun.of("typed\n", "run", "--texts", list, Uris.of(Path.of(main))).out())
        .isEqualTo("typed\n");
    assertThat(output("eval", "--texts", list, "--load", "untitled:Untitled-1", "2 * 4"))
        .endsWith("8");
    assertThat(Files.readString(Path.of(main))).isEqualTo("saved, and wrong");
    assertThat(folder.resolve("lib")).doesNotExist();
    assertThat(tetra("run", "--texts", write("wrong.json", "[5]"), main).status()).isEqualTo(2);
  }

  @Test
  void aTextThatIsTooLongDoesNotRunAsAnEmptyOne() throws IOException {
    String list = texts(new EditorText("untitled:1", "u", " ".repeat(SizeLimit.MAX_LENGTH + 1)));
    assertThat(failure("run", "--texts", list, "untitled:1")).contains("file.too-large");
  }
}
