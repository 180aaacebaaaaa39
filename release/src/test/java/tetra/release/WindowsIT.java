package tetra.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import tetra.release.Wine.Result;

/** The Windows zip under Wine, unpacked in a Cyrillic home on a machine with no other Java. */
@Tag("wine")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WindowsIT {
  private static final Path ZIP =
      RuntimePackages.zipFor(Platform.WINDOWS_X64, Installation.PLAIN_ZIP);
  private static final String GREETING = "main << funcdef { \"Привет, мир\" >> return }";
  private static final int HANG_SECONDS = 300;

  private static Wine wine;
  private static Path tetra;
  private Path work;

  @BeforeAll
  static void install(@TempDir Path machine) throws Exception {
    assertThat(ZIP).as("-Dtetra.jdks must name a JDK for Windows").exists();
    wine = new Wine(machine);
    wine.boot(Wine.RUSSIAN);
    tetra = Installation.unpack(ZIP, wine.home().resolve("Мои программы (x64)"));
    wine.set("WINEPATH", wine.name(tetra.resolve("bin")));
  }

  @AfterAll
  static void shutDown() throws Exception {
    if (wine != null) {
      wine.shutDown();
    }
  }

  @BeforeEach
  void makeAFolderToWorkIn() throws IOException {
    work = Files.createTempDirectory(wine.home(), "Задачи ");
    wine.set("TETRA_JAVA_OPTS", "");
  }

  @Test
  @Order(1)
  void theClassArchiveIsMadeInTheBackgroundEvenAfterAnInterruption() throws Exception {
    assertThat(wine.run(work, "java -version").status()).isNotZero();
    Path cache =
        wine.home()
            .resolve("AppData/Local/tetra/archives/C")
            .resolve(wine.drive().relativize(tetra));
    Path stamp = cache.resolve("tetra.jsa.made");
    Path drafts = cache.resolve("tetra.jsa.drafts");

    // The maker must not hold the pipe open either.
    assertThat(piped("tetra --version", "")).isEqualTo("tetra " + Installation.VERSION + "\n");
    await(() -> Files.exists(drafts.resolve("stand-in")));
    wine.boot(Wine.RUSSIAN);
    assertThat(stamp).doesNotExist();

    assertThat(output("tetra eval 1")).isEqualTo("1\n");
    await(() -> Files.exists(stamp));
    assertThat(drafts).doesNotExist();
    assertThat(wine.drive().resolve("ProgramData")).isDirectoryNotContaining("glob:**/tetra*");
    wine.set("TETRA_JAVA_OPTS", "-Xshare:on -Xlog:class+load");
    assertThat(output("tetra eval 1"))
        .contains("tetra.server.cli.Main source: shared objects file");
  }

  @Test
  void runsTestsAndDrawsTheExamples() throws Exception {
    work = tetra.resolve("examples");
    assertThat(output("tetra run pifagor\\factorial.pfg --call factorial --arg 5"))
        .isEqualTo("120\n");
    assertThat(output("tetra --locale en test .")).contains(" 0 failed");
    assertThat(output("tetra graph pifagor\\factorial.pfg --function factorial"))
        .contains("<svg", ">:factorial<");
  }

  @Test
  void readsOldEncodingsAndSpeaksRussian() throws Exception {
    Files.writeString(work.resolve("старый.pfg"), GREETING, Charset.forName("cp866"));
    assertThat(output("tetra run старый.pfg")).isEqualTo("\"Привет, мир\"\n");
    write("ошибка.pfg", "main << funcdef { нет >> return }");
    Result check = wine.run(work, "tetra check ошибка.pfg");
    assertThat(check.text()).contains("ошибка[", "ошибка.pfg:1:19");
    assertThat(check.status()).isEqualTo(1);
  }

  @Test
  void writesToAConsoleInItsCodePage() throws Exception {
    assertThat(wine.runInConsole(work, "chcp").text()).contains("866");
    assertThat(wine.runInConsole(work, "tetra eval \"\"\"Привет⇒\"\"\"").text())
        .contains("\"Привет==>\"");
  }

  @Test
  void formatsTheFilesThatAWildcardMatches() throws Exception {
    Path file = write("Привет.pfg", "main<<funcdef{\r\n1>>return\r\n}\r\n");
    assertThat(output("tetra fmt *.pfg")).contains("Привет.pfg");
    assertThat(Files.readString(file)).contains("\r\n  1 >> return\r\n");
  }

  @Test
  void argumentsKeepTheirQuotesSignsAndLetters() throws Exception {
    write("école.pfg", GREETING);
    assertThat(output("tetra eval --load école.pfg \"(\"\"é ⇒ я & |\"\", 2)\" \"+^(3,5)\""))
        .isEqualTo("(\"é ⇒ я & |\", 2)\n8\n");
  }

  @Test
  void aQuotedFolderMayEndWithABackslash() throws Exception {
    write("my work/a.pfg", "//> (1, 2):+ ==> 3");
    write("src/b.pfg", "//> (2, 2):+ ==> 4");
    assertThat(output("tetra test \".\\my work\\\" \".\\src\\\" --locale en")).contains("2 passed");
  }

  @Test
  void aFileIsLoadedOnceHoweverItsNameIsSpelled() throws Exception {
    write("src/Main.pfg", "main << funcdef { 2:Twice >> return }");
    write("src/Удвоить.pfg", "Twice << funcdef x { (x, 2):* >> return }");
    write("tetra.json", "{\"sources\": [\"Src/**\", \"src/удвоить.PFG\"]}");
    assertThat(output("tetra run SRC\\main.pfg")).isEqualTo("4\n");
    assertThat(output("tetra check SRC src\\УДВОИТЬ.pfg --format json")).doesNotContain("\"code\"");

    Process server = start("tetra lsp");
    Editor editor = new Editor(server);
    editor.initialize();
    editor.open(uri(work) + "SRC/main.pfg", "//> 3:Twice ==> 1\\nmain << funcdef { 1 >> return }");
    editor.await("`6`");
    editor.shutDown();
    assertThat(server.waitFor()).isZero();
  }

  @Test
  void servesAProjectOnANetworkShareSuchAsWsl() throws Exception {
    Path share = wine.share("wsl$", "Ubuntu");
    Files.writeString(share.resolve("tetra.json"), "{\"sources\": [\"*.pfg\"]}");
    Files.writeString(share.resolve("я.pfg"), "Twice << funcdef x { (x, 2):* >> return }");
    Files.writeString(share.resolve("main.pfg"), "");
    Process server = start("tetra lsp");
    Editor editor = new Editor(server);
    editor.initialize();
    String uri = "file://wsl%24/Ubuntu/main.pfg";
    editor.open(uri, "//> 3:Twice ==> 1");
    editor.await("`6`");
    editor.request(
        "textDocument/definition",
        "{'textDocument': {'uri': '%s'}, 'position': {'line': 0, 'character': 8}}".formatted(uri));
    editor.await("\"id\":2,");
    assertThat(editor.await(".pfg")).endsWith("\"file://wsl$/Ubuntu/%D1%8F.pfg");
    editor.shutDown();
    assertThat(server.waitFor()).isZero();
  }

  @Test
  void thePromptAndJsonRequestsReadAPipe() throws Exception {
    assertThat(piped("tetra repl", "\"Привет\"\n(6, 7):*\n")).contains("\"Привет\"", "42");
    assertThat(piped("tetra eval --jsonl", "{\"expr\": \"\\\"é я\\\"\"}\n")).contains("é я");
  }

  @Test
  void servesAnEditor() throws Exception {
    Process server = start("tetra lsp");
    new Editor(server).editAndRun(uri(work.resolve("новый é.pfg")));
    assertThat(server.waitFor()).isZero();
  }

  @Test
  void servesADebugger() throws Exception {
    String program = "main << funcdef {\n  x << \"é я\";\n  (x, 2) >> return\n}\n";
    // VS Code writes the drive in lower case.
    String file = "c" + wine.name(write("отладка é.pfg", program)).substring(1);
    String path = "'" + file.replace("\\", "\\\\") + "'";
    Process adapter = start("tetra dap");
    Editor editor = new Editor(adapter);
    editor.debugRequest("initialize", "{'adapterID': 'tetra'}");
    editor.await("supportsConfigurationDoneRequest");
    editor.debugRequest("launch", "{'program': " + path + "}");
    editor.await("\"initialized\"");
    editor.debugRequest(
        "setBreakpoints", "{'source': {'path': " + path + "}, 'breakpoints': [{'line': 3}]}");
    editor.await("\"verified\":true");
    editor.debugRequest("configurationDone", "{}");
    editor.await("\"reason\":\"breakpoint\"");
    editor.debugRequest("stackTrace", "{'threadId': 1}");
    assertThat(editor.await("\"line\":3")).contains("отладка é.pfg");
    editor.debugRequest("continue", "{'threadId': 1}");
    assertThat(editor.await("\"exitCode\":0")).contains("é я");
    editor.debugRequest("disconnect", "{}");
    assertThat(adapter.waitFor()).isZero();
  }

  @Test
  void holdsTheLicencesOfItsRuntime() {
    assertThat(tetra.resolve("runtime/NOTICE.txt")).content().contains("Version: 17");
    assertThat(tetra.resolve("runtime/legal/java.base/LICENSE"))
        .content()
        .contains("GNU General Public License");
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void underAWesternCodePageItStartsOrSaysWhereToMoveIt() throws Exception {
    wine.boot(Wine.AMERICAN);
    write("привет.pfg", GREETING);
    Path unnameable = Installation.unpack(ZIP, wine.home().resolve("Загрузки"));
    wine.set("WINEPATH", wine.name(unnameable.resolve("bin")));
    Result refusal = wine.run(work, "tetra run привет.pfg");
    assertThat(refusal.text()).contains("code page", "Move Tetra").doesNotContain("needs Java");
    assertThat(refusal.status()).isEqualTo(2);

    Path moved = Files.move(unnameable, wine.drive().resolve("tetra"));
    wine.set("WINEPATH", wine.name(moved.resolve("bin")));
    assertThat(output("tetra run привет.pfg")).isEqualTo("\"Привет, мир\"\n");

    // A Java from elsewhere reaches the plain zip by its short name, at the first start and later.
    Path plain = Installation.unpack(Installation.PLAIN_ZIP, wine.home().resolve("Загрузки"));
    wine.set("WINEPATH", wine.name(plain.resolve("bin")));
    assertThat(wine.run(work, "tetra eval 1").text()).contains("Java 17", "found none");
    wine.set("JAVA_HOME", wine.name(tetra.resolve("runtime")));
    assertThat(wine.run(work, "tetra eval 1").text()).contains("code page", "or that Java");
    wine.set("JAVA_HOME", wine.name(moved.resolve("runtime")));
    assertThat(output("tetra run привет.pfg")).isEqualTo("\"Привет, мир\"\n");
    assertThat(output("tetra eval 1")).isEqualTo("1\n");
  }

  private Path write(String name, String text) throws IOException {
    Path file = work.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** As VS Code writes it. */
  private static String uri(Path file) {
    return "file:///c%3A/" + wine.drive().toUri().relativize(file.toUri()).toASCIIString();
  }

  private String output(String line) throws Exception {
    Result result = wine.run(work, line);
    assertThat(result.status()).as(result.text()).isZero();
    return result.text();
  }

  private Process start(String line) throws IOException {
    return wine.startWithPipes(tetra.resolve("runtime/bin/java.exe"), work, line);
  }

  private String piped(String line, String input) throws Exception {
    Process process = start(line);
    process.getOutputStream().write(input.getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().close();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(text).isZero();
    return text;
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    Instant end = Instant.now().plusSeconds(HANG_SECONDS);
    while (!condition.call()) {
      assertThat(Instant.now()).as("the time to wait").isBefore(end);
      Thread.sleep(50);
    }
  }
}
