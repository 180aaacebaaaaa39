package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands, run in this process. */
class CommandsTest {
  private static final String ENDLESS = "spin << funcdef n { n:spin >> return }\n";
  private static final String GREETING =
      "// Приветствие\nmain << funcdef {\n  \"Привет, мир\" >> return\n}\n";

  @TempDir Path folder;
  private String input = "";
  private String out;
  private String err;

  private int tetra(String... words) {
    CommandRun run = CommandRun.of(input, words);
    out = run.out();
    err = run.err();
    return run.status();
  }

  private String file(String name, String text) throws IOException {
    return file(name, text.getBytes(StandardCharsets.UTF_8));
  }

  private String file(String name, byte[] bytes) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), bytes).toString();
  }

  private JsonObject firstDiagnostic() {
    return JsonParser.parseString(out).getAsJsonArray().get(0).getAsJsonObject();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "frobnicate",
        "lsp extra",
        "a.pfg",
        "run",
        "run missing.pfg",
        "run .",
        "run pom.xml",
        "eval",
        "eval --lnag u 1",
        "eval --lang cobol 1",
        "eval 1 --threads 0",
        "eval 1 --threads",
        "eval 1 --timeout soon",
        "eval 1 --timeout 1 --timeout 2",
        "eval --jsonl 1",
        "eval --jsonl=maybe",
        "check",
        "check . --format xml",
        "check . --encoding klingon",
        "test"
      })
  void wrongUsageIsStatusTwoWithAMessage(String line) {
    assertThat(tetra(line.isEmpty() ? new String[0] : line.split(" "))).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).isNotBlank();
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "eval", "check", "test", "lsp"})
  void everyCommandHasHelp(String command) {
    assertThat(tetra("--help")).isZero();
    assertThat(out).contains("  " + command + " ");
    assertThat(tetra(command, "--help")).isZero();
    assertThat(out).startsWith("Usage: tetra " + command);
  }

  @Test
  void anExpressionMayStartWithAMinusOrAnAt() throws IOException {
    assertThat(tetra("eval", "-5:-", "-^3", "\"${user.home}\"", "--", "-1")).isZero();
    assertThat(out).isEqualTo("5\n-3\n\"${user.home}\"\n-1\n");
    assertThat(tetra("eval", "-h")).isZero();
    assertThat(out).startsWith("Usage:");
    assertThat(tetra("eval", "-half")).isEqualTo(1);
    assertThat(err).contains("<expr>:1:");
    assertThat(tetra("eval", "@" + file("words", "1"))).isEqualTo(1);
    assertThat(err).contains("<expr>:1:1");
  }

  @ParameterizedTest
  @ValueSource(strings = {")", "`"})
  void strayTextAtTheEndIsAnError(String stray) throws IOException {
    assertThat(tetra("eval", "(3,5):+ " + stray)).isEqualTo(1);
    assertThat(err).contains("<expr>:1:9");
    assertThat(tetra("run", file("a.pfg", GREETING + stray))).isEqualTo(1);
    assertThat(err).contains("a.pfg:5:1");
    assertThat(out).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1251", "IBM866", "KOI8-R"})
  void everyEncodingGivesTheSameResult(String encoding) throws IOException {
    assertThat(tetra("run", file("A.PFG", (GREETING + "\u001A").getBytes(encoding)))).isZero();
    assertThat(out + err).isEqualTo("\"Привет, мир\"\n");
  }

  @Test
  void aGuessedEncodingIsMentionedOnlyWhereItMatters() throws IOException {
    String path = file("a.pfg", "main << funcdef { 'я' >> return }".getBytes("KOI8-R"));
    tetra("run", path);
    assertThat(err).contains("--encoding");
    tetra("run", path, "--encoding", "koi8-r");
    assertThat(out + err).isEqualTo("'я'\n");
    tetra("run", file("a.pfg", "main << funcdef { 1 >> return } // я".getBytes("KOI8-R")));
    assertThat(out + err).isEqualTo("1\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void positionsCountUtf16UnitsWithAnyLineEnd(String end) throws IOException {
    assertThat(
            tetra(
                "check",
                "--format",
                "json",
                file("a.pfg", "a << 1;" + end + "/* 😀 */ b << nothing" + end)))
        .isEqualTo(1);
    assertThat(firstDiagnostic().keySet())
        .containsExactly("kind", "severity", "code", "message", "file", "line", "column");
    assertThat(firstDiagnostic().toString())
        .contains("\"kind\":\"name\"", "\"line\":2,\"column\":15");
  }

  @Test
  void runShowsTenDiagnosticsAndABinaryFileOne() throws IOException {
    tetra(
        "run",
        file(
            "a.pfg",
            IntStream.range(0, 25)
                .mapToObj(i -> "c" + i + " << unknown" + i + ";\n")
                .collect(Collectors.joining())));
    assertThat(err.lines().filter(line -> line.startsWith("error["))).hasSize(10);
    assertThat(err).contains("not shown: 15");
    assertThat(tetra("run", file("a.pfg", new byte[500]))).isEqualTo(1);
    assertThat(err).containsOnlyOnce("error").contains("binary");
  }

  @Test
  void withoutAnEntryPointRunListsTheFunctions() throws IOException {
    String path = file("a.pfg", "negate << funcdef x { x:- >> return }\n" + ENDLESS);
    assertThat(tetra("run", path)).isEqualTo(1);
    assertThat(err).contains("--call", "negate, spin");
    assertThat(tetra("run", path, "--call", "negate", "--arg", "-4", "--", "--other")).isZero();
    assertThat(out).isEqualTo("4\n");
    assertThat(tetra("run", path, "--call", "negat")).isEqualTo(1);
    assertThat(err).contains("`negate`");
  }

  @Test
  void aFailureAsTheResultSaysWhereItArose() throws IOException {
    assertThat(tetra("run", file("a.pfg", "main << funcdef {\n  (1, 0):/ >> return\n}")))
        .isEqualTo(1);
    assertThat(out).isEqualTo("(ZERODIVIDE, (1, 0))\n");
    assertThat(err).contains("a.pfg:2:");
  }

  @Test
  void theTimeLimitCoversPrinting() {
    String huge = "(((((1, 1000):dup, 1000):dup, 1000):dup, 1000):dup, 1000):dup";
    assertThat(tetra("eval", "--timeout", "0.3", huge)).isEqualTo(1);
    assertThat(err).contains("time");
  }

  @Test
  void onlyRunAndLoadJoinFiles() throws IOException {
    String first =
        file("a.pfg", "f[1] << funcdef { 1 >> return }\nmain << funcdef { (.:f) >> return }");
    String second = file("b.pfg", "f[1] << funcdef { 2 >> return }");
    assertThat(tetra("run", second, first, first)).isZero();
    assertThat(out).isEqualTo("(1, 2)\n");
    tetra("eval", "--load", first, "--load", second, "(f):|");
    assertThat(out).isEqualTo("2\n");
    file("b.pfg", GREETING);
    assertThat(tetra("check", first, second)).isZero();
  }

  @Test
  void aLoneFileBorrowsButAProjectDoesNot() throws IOException {
    String main = file("main.pfg", "main << funcdef { .:helper >> return }");
    file("helper.pfg", "helper << funcdef { 7 >> return }");
    assertThat(tetra("run", main)).isZero();
    assertThat(out).isEqualTo("7\n");
    file("tetra.json", "{\"sources\": [\"main.pfg\"]}");
    assertThat(tetra("run", main)).isEqualTo(1);
    String project = file("tetra.json", "{\n\"sources\" [\"*.pfg\"]}");
    for (String path : List.of(main, project, folder.toString())) {
      assertThat(tetra("check", path)).isEqualTo(1);
      assertThat(err).containsOnlyOnce("tetra.json:2:");
    }
  }

  @Test
  void testReportsEachWayToFail() throws IOException {
    String path =
        file(
            "a.pfg",
            ENDLESS
                + """
        //> (1,2):[+,-]:() ==> [(3),(-1)]
        //> (2, 2):+ ⇒ 5
        //> 1:spin ⇒ 1
        //> 1:absent ⇒ 1
        //> 1:spin
        """);
    assertThat(tetra("test", path, "--timeout", "1")).isEqualTo(1);
    assertThat(out).isEqualTo("Examples: 1 passed, 3 failed.\n");
    assertThat(err).contains("gives `4`, but states `5`", "a.pfg:4:", "a.pfg:5:");
  }

  @Test
  void anExampleThatGivesAFailureOpensWithItsCause() throws IOException {
    assertThat(tetra("test", file("a.pfg", "//> ((5):2, 1):+ ⇒ 6\n"))).isEqualTo(1);
    assertThat(err)
        .startsWith(
            "error[reply.example-mismatch]: This example fails: no element 2 in `(5)`. It states `6`");
  }

  @Test
  void anErrorInAnIncludedFileIsCountedOnce() throws IOException {
    file("part.refi", "F { = e.X }");
    assertThat(tetra("check", file("a.ref", "$INCLUDE \"part\";"))).isEqualTo(1);
    assertThat(out).contains("Errors: 1.");
    assertThat(err).contains("part.refi:1:7");
  }

  @Test
  void everyRequestGetsOneReply() {
    input =
        """
        \uFEFF{"id": 1, "prelude": "a << 2", "expr": "a:out"}

        {"id": 2, "expr": "a"}
        not json
        {"id": 4, "expr": 5}
        {"id": 5, "lang": "cobol", "expr": "1"}
        {"id": 6, "prelude": "spin << funcdef n { n:out:spin >> return }", "expr": "1:spin"}
        {"id": 7, "expr": "(1,0):/"}
        """;
    assertThat(tetra("eval", "--jsonl", "--timeout", "1")).isZero();
    assertThat(out)
        .startsWith(
            "{\"id\":1,\"status\":\"ok\",\"value\":\"2\",\"output\":\"2\\n\",\"diagnostics\":[]}\n");
    assertThat(
            out.lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .map(reply -> reply.get("id") + " " + reply.get("status").getAsString()))
        .containsExactly(
            "1 ok", "2 rejected", "null rejected", "4 rejected", "5 rejected", "6 limit", "7 ok");
  }

  @Test
  void deepAndLongTextsGiveAResultOrADiagnostic() throws IOException {
    for (String end : List.of("", ")".repeat(10_000))) {
      int status = tetra("check", file("a.pfg", "a << " + "(".repeat(10_000) + "1" + end));
      assertThat(out).startsWith("Files: 1.");
      assertThat(err.contains("a.pfg:1:")).isEqualTo(status == 1);
    }
    assertThat(tetra("eval", "(" + "1,".repeat(99_999) + "1):|")).isZero();
    assertThat(out).isEqualTo("100000\n");
  }

  @Test
  void aCommentSilencesOneCodeOnOneLine() throws IOException {
    String text =
        """
        a << (1, 0):/ // tetra-ignore must-fail
        // tetra-ignore: pifagor-lint.must-fail, unused
        b << block { x << (1, 0):/; 1 >> break }
        c << (1, 0):/ /* tetra-ignore unused */
        d << ((1, 0):/, "tetra-ignore must-fail")
        e << nowhere // tetra-ignore unknown-name
        """;
    tetra("check", "--format", "json", file("a.pfg", text));
    assertThat(JsonParser.parseString(out).getAsJsonArray())
        .extracting(found -> found.getAsJsonObject().get("line").getAsInt())
        .containsExactly(4, 5, 6);

    String unnamed = "main << funcdef { 1 >> return };\n(1, 2):+";
    tetra("run", file("b.pfg", unnamed));
    assertThat(err).contains("pifagor.unnamed");
    tetra("run", file("b.pfg", unnamed + " // tetra-ignore unnamed"));
    assertThat(err).isEmpty();
  }

  @Test
  void examplesAndBenchmarksGetNoWarning() {
    tetra("check", "--format", "json", "../examples", "../bench/pifagor");
    assertThat(out.strip()).isEqualTo("[]");
  }

  @Test
  void graphPrintsSvgOrDotAndNothingThatTheProgramPrints() throws IOException {
    String file = file("a.pfg", ENDLESS + "twice << funcdef x { (x:out, x):+ >> return }");
    assertThat(tetra("graph", file, "--function", "twice", "--arg", "4")).isZero();
    assertThat(out).startsWith("<svg ").contains(">(4, 4)<").endsWith("</svg>\n");
    assertThat(tetra("graph", file, "--function", "twice", "--format", "dot")).isZero();
    assertThat(out).startsWith("digraph {").contains("n1 -> n2");

    assertThat(tetra("graph", file, "--function", "twice", "--arg", "(4")).isEqualTo(1);
    assertThat(out).isEmpty();
    assertThat(tetra("graph", file, "--function", "spin", "--arg", "7", "--timeout", "0.2"))
        .isEqualTo(1);
    assertThat(out).contains("7:spin gave no value");
    assertThat(tetra("graph", file, "--function", "thrice")).isEqualTo(2);
    assertThat(err).contains("spin, twice");
    assertThat(tetra("graph", file)).isEqualTo(2);
    assertThat(tetra("graph", file, "--function", "twice", "--format", "png")).isEqualTo(2);
    assertThat(tetra("graph", file("a.u", "1"), "--function", "f")).isEqualTo(2);
  }

  @Test
  void aProfileFollowsTheResultOnStandardError() throws IOException {
    String file =
        file(
            "a.pfg",
            "twice << funcdef x { (x, x):+:return }\nmain << funcdef { [1, 2]:twice:return }");
    assertThat(tetra("run", "--profile", file)).isZero();
    assertThat(out).isEqualTo("[2, 4]\n");
    assertThat(err)
        .isEqualTo(
            """
            Work 5, span 3, parallelism 1.67

            Function  Calls  Work  Span  Parallelism
            main          1     5     3         1.67
            twice         2     4     4         1.00
            """);
    assertThat(tetra("run", "--profile", file("a.u", "1"))).isEqualTo(2);
  }

  @Test
  void theCommentWorksInEveryLanguage() throws IOException {
    Map<String, String> texts =
        Map.of(
            "a.smile", "f << func int -> int // %s no-body",
            "a.ref", "$ENTRY Go { = ;\n* %s unreachable\n= 1; }",
            "a.u", "++ half = 1 / 2; \" %s slash");
    for (Map.Entry<String, String> text : texts.entrySet()) {
      tetra("check", file(text.getKey(), text.getValue().formatted("about")));
      assertThat(out).as(text.getKey()).contains("Errors: 0. Warnings: 1.");
      tetra("check", file(text.getKey(), text.getValue().formatted("tetra-ignore")));
      assertThat(out).as(text.getKey()).contains("Errors: 0. Warnings: 0.");
    }
  }
}
