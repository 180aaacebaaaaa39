package tetra.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Uses the zips as someone would who has never seen the checkout. */
@DisabledOnOs(OS.WINDOWS)
class ReleaseIT {
  private static final Path PLAIN = Installation.PLAIN_ZIP;
  private static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));

  @TempDir Path home;

  /** The build's own Java, and those that -Dtetra.javas lists. */
  static Stream<Path> javas() {
    String listed =
        System.getProperty("java.home")
            + File.pathSeparator
            + System.getProperty("tetra.javas", "");
    return Stream.of(listed.split(File.pathSeparator)).distinct().map(Path::of);
  }

  @ParameterizedTest
  @MethodSource("javas")
  void thePlainZipWorksOnTheUsersJava(Path javaHome) throws Exception {
    assertWorks(new Installation(PLAIN, home, javaHome));
  }

  @Test
  void theZipWithARuntimeNeedsNoOtherJava() throws Exception {
    Path zip = RuntimePackages.zipFor(Jdk.at(JAVA_HOME).platform(), PLAIN);
    Installation tetra = new Installation(zip, home, home.resolve("no java"));
    assertWorks(tetra);
    assertThat(tetra.output("LD_DEBUG=files tetra --version 2>&1"))
        .as("the libraries that are loaded")
        .doesNotContain(JAVA_HOME.toString());
    assertThat(tetra.file("runtime/legal/java.logging/LICENSE"))
        .content()
        .contains("GNU General Public License");
    assertThat(tetra.file("runtime/NOTICE.txt")).content().contains(Runtime.version().toString());
    assertThat(tetra.output("tetra test examples")).contains(" 0 failed");
  }

  @Test
  void bashCompletesCommandsAndOptions() throws Exception {
    Installation tetra = new Installation(PLAIN, home, home);
    assertThat(completions(tetra, "tetra ev")).isEqualTo("eval\n");
    assertThat(completions(tetra, "tetra run --ca")).isEqualTo("--call\n");
  }

  @Test
  void holdsTheNoticesAndALauncherForWindows() throws Exception {
    Installation tetra = new Installation(PLAIN, home, home);
    assertThat(Files.readString(tetra.file("NOTICES.txt")))
        .contains("org.antlr:antlr4-runtime 4.", "The ANTLR Project", "Eclipse Public License")
        .doesNotContain("junit");
    // cmd may miss a label in a file whose lines end otherwise.
    assertThat(Files.readString(tetra.file("bin/tetra.cmd"))).doesNotContainPattern("[^\r]\n");
  }

  private static String completions(Installation tetra, String line) throws Exception {
    return tetra.output(
        """
        . completion/tetra.bash
        COMP_LINE='%s'; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        $(complete -p tetra | sed -E 's/.*-F ([^ ]+).*/\\1/') 2>/dev/null
        echo "${COMPREPLY[@]}"
        """
            .formatted(line));
  }

  private void assertWorks(Installation tetra) throws Exception {
    assertThat(tetra.output("tetra --version")).isEqualTo("tetra " + Installation.VERSION + "\n");
    // With -Xshare:on, Java refuses to start unless the archive of the first start fits.
    tetra.output("until [ -f ~/.cache/tetra/archives\"$PWD\"/tetra.jsa.made ]; do sleep 1; done");
    assertThat(
            tetra.output(
                "cd examples/pifagor; TETRA_JAVA_OPTS=-Xshare:on"
                    + " ../../bin/tetra run factorial.pfg --call factorial --arg 5"))
        .isEqualTo("120\n");
    assertThat(tetra.output("TETRA_JAVA_OPTS=-Xlog:class+load tetra eval 1"))
        .contains("tetra.server.cli.Main source: shared objects file");

    Files.writeString(
        home.resolve("old.pfg"),
        "main << funcdef { \"Привет, мир\" >> return }",
        Charset.forName("cp866"));
    assertThat(tetra.output("cd; ln -s \"$(command -v tetra)\" link; ./link run old.pfg"))
        .isEqualTo("\"Привет, мир\"\n");
    // The layout of graphs uses more of Java than anything else does.
    assertThat(tetra.output("tetra graph examples/pifagor/factorial.pfg --function factorial"))
        .contains("<svg", ">:factorial<");
    Process server = tetra.start("exec tetra lsp");
    new Editor(server).editAndRun(tetra.file("new.pfg").toUri().toString());
    tetra.assertEndsQuietly(server);
  }
}
