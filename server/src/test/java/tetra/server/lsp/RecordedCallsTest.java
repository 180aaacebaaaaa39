package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.at;
import static tetra.server.lsp.Editor.json;
import static tetra.server.lsp.Editor.text;
import static tetra.server.lsp.Editor.texts;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Recorded calls as an editor sees them, in every language. */
class RecordedCallsTest extends EditorTestBase {
  /**
   * The same functions in each language. {@code Twice} calls {@code Fib} on its argument and on 3,
   * {@code Outer} calls {@code Inner}, which goes wrong, and {@code Sign} has two branches.
   *
   * @param example the form of an example comment, with the function and then the argument
   * @param less how {@code Fib} writes its argument less two
   */
  record Sample(String language, String example, String name, String less, String program) {
    String calling(String function, int argument) {
      return example.formatted(function, argument) + "\n";
    }

    @Override
    public String toString() {
      return language;
    }
  }

  private static final Sample PIFAGOR =
      new Sample(
          "pifagor",
          "//> %2$d:%1$s",
          "n",
          "(n, 2):-",
          """
          Fib << funcdef n {
            ({n}, {((n, 1):-:Fib, (n, 2):-:Fib):+}):[((n, 2):[<, >=]):?]:. >> return
          }
          Twice << funcdef m { (m:Fib, 3:Fib):+ >> return }
          Inner << funcdef k { (k, 0):/ >> return }
          Outer << funcdef j { (j:Inner, 1):+ >> return }
          Sign << funcdef x { ({(x, 77):*}, {x}):[((x, 0):[=, >]):?]:. >> return }
          """);

  private static final Sample SMILE =
      new Sample(
          "smile",
          "//> %2$d:%1$s",
          "n",
          "(n, 2):-",
          """
          Fib << func n@int -> int {
            {(n, 2):<}^({n}, {((n, 1):-:Fib, (n, 2):-:Fib):+}):return
          }
          Twice << func m@int -> int { (m:Fib, 3:Fib):+:return }
          Inner << func k@int -> int { (k, 0):%:return }
          Outer << func j@int -> int { (j:Inner, 1):+:return }
          Sign << func x@int -> int { {(x, 0):=}^({(x, 77):*}, {x}):return }
          """);

  private static final Sample U =
      new Sample(
          "u",
          "\"> %s.%d",
          "n",
          "n-2",
          """
          ++ Fib = @{n ::
            ?{n<2 :: n; @.(n-1) + (@.(n-2))}
          };
          ++ Twice = @{m :: Fib.m + (Fib.3)};
          ++ Inner = @{k :: k+'a};
          ++ Outer = @{j :: Inner.j + 1};
          ++ Sign = @{x :: ?{x=0 :: x*77; x}};
          """);

  private static final Sample REFAL =
      new Sample(
          "refal",
          "*> <%s %d>",
          "s.N",
          "<Sub s.N 2>",
          """
          Fib {
            0 = 0; 1 = 1; s.N = <Add <Fib <Sub s.N 1>> <Fib <Sub s.N 2>>>;
          }
          $ENTRY Twice { s.M = <Add <Fib s.M> <Fib 3>>; }
          Inner { s.K = <Div s.K 0>; }
          $ENTRY Outer { s.J = <Add <Inner s.J> 1>; }
          $ENTRY Sign { 0 = <Mul 0 77>; s.X = s.X; }
          """);

  private String source = "";

  static List<Sample> all() {
    return List.of(PIFAGOR, SMILE, U, REFAL);
  }

  static List<Sample> withGraphs() {
    return List.of(PIFAGOR, SMILE);
  }

  /** As an editor that cannot be told to ask again, so that its lenses wait for the count. */
  private void start() {
    editor.start(
        "{capabilities: {}, initializationOptions: {inlineEvaluation: {timeoutMs: 8000}}}");
  }

  private void open(String language, String text) {
    start();
    uri = "untitled:calls";
    source = text;
    editor.open(uri, language, text);
  }

  private void open(Sample sample, String function, int argument) {
    open(sample.language, sample.calling(function, argument) + sample.program);
  }

  private void edit(String text) {
    source = text;
    editor.replace(uri, text);
  }

  private JsonObject positionAt(int offset) {
    String before = source.substring(0, offset);
    return Fixture.position(
        (int) before.chars().filter(c -> c == '\n').count(), offset - before.lastIndexOf('\n') - 1);
  }

  private List<JsonElement> lenses() {
    return editor.ask("codeLens", uri).getAsJsonArray().asList().stream()
        .filter(lens -> text(lens, "command.command").equals("tetra.moveCall"))
        .toList();
  }

  private List<String> titles() {
    return lenses().stream()
        .map(lens -> text(lens, "command.title"))
        .filter(title -> title.startsWith("call "))
        .toList();
  }

  /** Clicks the first such lens, which is that of Fib. */
  private void click(String title) {
    editor.click(
        lenses().stream()
            .filter(lens -> text(lens, "command.title").contains(title))
            .findFirst()
            .orElseThrow());
  }

  private JsonElement select(int line, int id) {
    return editor.command("tetra.selectCall", json("{uri: %s, line: %s, id: %s}", uri, line, id));
  }

  private JsonElement calls(String more) {
    return editor.command("tetra.calls", json("{uri: %s, line: 0" + more + "}", uri));
  }

  private JsonElement evaluate(String part) {
    int start = source.lastIndexOf(part);
    return editor.command(
        "tetra.evaluate",
        json(
            "{uri: %s, range: {start: %s, end: %s}}",
            uri, positionAt(start), positionAt(start + part.length())));
  }

  @ParameterizedTest
  @MethodSource("all")
  void callsAreListedByParentByFunctionAndInPages(Sample sample) {
    open(sample, "Twice", 4);
    JsonElement all = calls("");
    assertThat(text(all, "total")).isEqualTo("15");
    JsonObject first = at(all, "calls.0").getAsJsonObject();
    assertThat(Fixture.covered(source, first.remove("range"))).isEqualTo("Twice");
    assertThat(first)
        .isEqualTo(
            json(
                "{id: 1, parent: null, function: 'Twice', argument: '4', result: '5',"
                    + " failed: false, children: 2, uri: %s}",
                uri));
    assertThat(texts(at(calls(", parent: 1"), "calls"), "id")).containsExactly("2", "11");
    assertThat(texts(at(calls(", parent: 0"), "calls"), "id")).containsExactly("1");
    JsonElement page = calls(", function: 'Fib', start: 1, count: 2");
    assertThat(text(page, "total")).isEqualTo("14");
    assertThat(texts(at(page, "calls"), "argument")).containsExactly("3", "2");
  }

  @ParameterizedTest
  @MethodSource("all")
  void hintsHoverAndEvaluationFollowTheSelectedCall(Sample sample) {
    open(sample, "Fib", 10);
    assertThat(titles()).containsExactly("call 1 of 177 · Fib 10");
    assertThat(text(evaluate(sample.less), "value")).isEqualTo("8");

    assertThat(text(select(0, 4), "result")).isEqualTo("13");
    assertThat(titles()).containsExactly("call 4 of 177 · Fib 7");
    assertThat(String.join("\n", editor.hints(uri))).contains(sample.name + " = 7", "result 13");
    for (JsonElement hint : editor.ask("inlayHint", uri).getAsJsonArray()) {
      assertThat(source.charAt(Fixture.offset(source, at(hint, "position")))).isEqualTo('\n');
    }
    int sign = source.indexOf(sample.less) + Math.max(1, sample.less.indexOf('-'));
    assertThat(text(editor.ask("hover", uri, positionAt(sign)), "contents.value"))
        .contains(sample.less + " ⇒ 5", "call 4 of 177");
    assertThat(text(evaluate(sample.less), "value")).isEqualTo("5");
  }

  @ParameterizedTest
  @MethodSource("all")
  void callsAreFoundByArgumentOrByIndex(Sample sample) {
    open(sample, "Twice", 6);
    JsonObject inFib = positionAt(source.indexOf(sample.less));
    JsonElement found =
        editor.command("tetra.findCalls", json("{uri: %s, position: %s, text: '4'}", uri, inFib));
    assertThat(texts(at(found, "calls"), "index")).containsExactly("3", "4", "17");
    assertThat(texts(at(found, "calls"), "argument")).containsExactly("4", "3", "4");
    JsonElement page =
        editor.command(
            "tetra.findCalls", json("{uri: %s, position: %s, start: 25, count: 2}", uri, inFib));
    assertThat(text(page, "total")).isEqualTo("30");
    assertThat(texts(at(page, "calls"), "index")).containsExactly("26", "27");
  }

  @Test
  void aFailureIsShownAsItsCause() {
    open(PIFAGOR, "Outer", 4);
    assertThat(editor.hints(uri)).contains("◂ j = 4 · result ✗ division of 4 by zero");
    edit("//> 4:F\nF << funcdef n {\n  bad << ((n, 0):/, 1):+;\n  n >> return\n}\n");
    assertThat(editor.hints(uri)).contains("◂ bad = ✗ division of 4 by zero");
  }

  @Test
  void theHintOfAnErrorLeavesOutTheAdvice() {
    open("refal", "*> <F 'a. b'>\nF { = ; }\n");
    assertThat(editor.hints(uri).get(0)).endsWith("`<F 'a. b'>`.");
  }

  @ParameterizedTest
  @MethodSource("all")
  void lensesLeadToOtherCalls(Sample sample) {
    open(sample, "Twice", 4);
    click("next");
    assertThat(titles()).containsExactly("call 2 of 14 · Fib 3", "call 1 of 1 · Twice 4");
    click("caller");
    assertThat(titles()).startsWith("call 1 of 14 · Fib 4");
    click("previous");
    assertThat(titles()).startsWith("call 14 of 14 · Fib 1");

    editor.forgetMessages();
    editor.holdBackReplies();
    click("call 14");
    assertThat(texts(at(editor.awaitParams("window/showMessageRequest"), "actions"), "title"))
        .startsWith("9: 0 ⇒ 0", "10: 3 ⇒ 2")
        .endsWith("Earlier calls…");
  }

  @Test
  void theCallThatIsChosenFromTheListIsSelected() {
    editor.start("{capabilities: {}, initializationOptions: {programNotifications: true}}");
    editor.open(uri, "pifagor", PIFAGOR.calling("Fib", 6) + PIFAGOR.program);
    select(0, 12);
    click("call 12");
    editor.awaitParams("tetra/callsChanged", params -> text(params, "id").equals("9"));
    assertThat(titles()).singleElement().asString().startsWith("call 9 of 25");
    JsonElement found =
        editor.command(
            "tetra.callAt", json("{uri: %s, position: %s}", uri, Fixture.position(2, 5)));
    assertThat(text(found, "example.expression")).isEqualTo("6:Fib");
    assertThat(text(found, "call.id")).isEqualTo("9");
  }

  @ParameterizedTest
  @MethodSource("all")
  void theNearestExampleComesFirstAndAncestorsAreSelectedToo(Sample sample) {
    open(sample.language, sample.calling("Twice", 2) + sample.calling("Twice", 4) + sample.program);
    assertThat(titles()).containsExactly("call 1 of 14 · Fib 4", "call 1 of 1 · Twice 4");
    select(0, 3);
    assertThat(titles()).containsExactly("call 2 of 8 · Fib 1", "call 1 of 1 · Twice 2");
  }

  @ParameterizedTest
  @MethodSource("all")
  void anEditKeepsTheSelectionWhereTheCallStillExists(Sample sample) {
    open(sample, "Fib", 10);
    select(0, 4);
    String whole = "\n\n" + source;
    edit(whole);
    assertThat(titles()).containsExactly("call 4 of 177 · Fib 7");
    edit(whole.replace(sample.less, sample.less + " )"));
    assertThat(titles()).as("the lens keeps its line").containsExactly("call 4 of 177 · Fib 7");
    assertThat(editor.hints(uri)).noneMatch(hint -> hint.contains("= 7"));
    edit(sample.calling("Fib", 9) + sample.program);
    assertThat(titles()).containsExactly("call 3 of 109 · Fib 7");
    edit(sample.calling("Fib", 5) + sample.program);
    assertThat(titles()).containsExactly("call 1 of 15 · Fib 5");
    edit(sample.program);
    assertThat(titles()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("all")
  void theCallInWhichAFailureAroseCanBeSelected(Sample sample) {
    open(sample, "Outer", 7);
    JsonElement call =
        editor.command("tetra.selectCall", json("{uri: %s, line: 0, failure: true}", uri));
    assertThat(text(call, "function")).isEqualTo("Inner");
    assertThat(texts(at(calls(""), "calls"), "failed")).containsExactly("true", "true");
  }

  @ParameterizedTest
  @MethodSource("all")
  void whatNoExampleReachesIsMarkedUnlessOneIsCutShort(Sample sample) {
    open(sample, "Sign", 5);
    assertThat(editor.hints(uri))
        .filteredOn(hint -> hint.contains("no example reaches"))
        .singleElement()
        .asString()
        .containsPattern("no example reaches [^·]*77[^·]*$");
    assertThat(editor.diagnostics(uri).toString()).doesNotContain("reaches");
    assertThat(editor.command("tetra.unreached", json("{uri: %s}", uri)).getAsJsonArray().asList())
        .singleElement()
        .satisfies(range -> assertThat(Fixture.covered(source, range)).contains("77"));
    String first = source;
    edit(sample.calling("Sign", 0) + first);
    assertThat(editor.hints(uri)).noneMatch(hint -> hint.contains("reaches"));
    edit(sample.calling("Missing", 0) + first);
    assertThat(editor.hints(uri)).noneMatch(hint -> hint.contains("reaches"));
  }

  @ParameterizedTest
  @MethodSource("all")
  void aLongRunIsCountedAndItsLateCallsCanBeSelected(Sample sample) {
    open(sample, "Fib", 20);
    assertThat(text(select(0, 21_891 - 8), "argument")).isEqualTo("4");
    assertThat(titles()).containsExactly("call 21883 of 21891 · Fib 4");
    assertThat(editor.hints(uri)).noneMatch(hint -> hint.contains("reaches"));
  }

  @ParameterizedTest
  @MethodSource("all")
  void aShownValueBecomesAStatedResult(Sample sample) {
    open(sample, "Fib", 10);
    editor.hints(uri);
    JsonElement action =
        editor.ask("codeAction", uri, Fixture.position(0, 4)).getAsJsonArray().asList().stream()
            .filter(each -> text(each, "title").equals("State the result 55"))
            .findFirst()
            .orElseThrow();
    edit(Fixture.edited(source, at(action, "edit.changes").getAsJsonObject().get(uri)));
    assertThat(source).startsWith(sample.calling("Fib", 10).strip() + " ⇒ 55\n");
    assertThat(editor.hints(uri)).startsWith("✓");
  }

  @ParameterizedTest
  @MethodSource("withGraphs")
  void theGraphShowsTheSelectedCall(Sample sample) {
    open(sample, "Fib", 10);
    select(0, 4);
    assertThat(text(editor.command("tetra.graph", json("{uri: %s, function: 'Fib'}", uri)), "svg"))
        .contains("call 4 of 177", "(8, 5)")
        .doesNotContain("(34, 21)");
  }

  @Test
  void aFunctionShowsACallFromAnotherOpenFile() throws IOException {
    write("tetra.json", "{\"sources\": [\"*.pfg\"]}");
    write("a.pfg", PIFAGOR.program);
    write("b.pfg", "//> 10:Fib\n");
    start();
    editor.open(uri, "pifagor", PIFAGOR.program);
    editor.open(uriOf("b.pfg"), "pifagor", "//> 10:Fib\n");
    editor.command("tetra.selectCall", json("{uri: %s, line: 0, id: 4}", uriOf("b.pfg")));
    assertThat(titles()).containsExactly("call 4 of 177 · Fib 7");
    edit("\n" + PIFAGOR.program);
    assertThat(editor.hints(uri)).contains("◂ n = 7 · result 13");
  }

  @Test
  void aFunctionThatAnEditLeavesUncalledKeepsTheLineOfItsLens() {
    String program = "F { = <G> }\nG { = 1 }\nH { = 2 }\n";
    open("refal", "*> <F>\n" + program);
    assertThat(titles()).containsExactly("call 1 of 1 · F", "call 1 of 1 · G");
    edit(source.replace("<G>", "<Div 1 0> <G>"));
    assertThat(lenses())
        .extracting(lens -> text(lens, "command.title"))
        .containsExactly("call 1 of 1 · F", "no example calls this now");
    edit(program);
    assertThat(lenses()).isEmpty();
  }

  @Test
  void aLocalFunctionFollowsTheCallAroundIt() {
    open(
        "u",
        """
        "> f.1 + (f.10)
        ++ f = @{n :: g.(n+1)
          ++ g = @{k :: k*n}
        };
        """);
    select(0, 3);
    assertThat(titles()).containsExactly("call 2 of 2 · f 10", "call 2 of 2 · g 11");
    assertThat(text(evaluate("k*n"), "value")).isEqualTo("110");
  }

  @Test
  void aTailCallGivesItsResultToTheCallsThatItReplaced() {
    open("refal", "*> <Down 2>\nDown { 0 = Done; s.N = <Down <Sub s.N 1>>; }\n");
    assertThat(texts(at(calls(""), "calls"), "result")).containsExactly("Done", "Done", "Done");
  }

  @Test
  void anEndlessRunIsCutAndMarked() {
    editor.start("{capabilities: {}, initializationOptions: {inlineEvaluation: {timeoutMs: 400}}}");
    editor.open(uri, "refal", "*> <Climb 1>\nClimb { 0 = Never; s.N = <Climb <Add s.N 1>>; }\n");
    JsonElement page = calls(", count: 1");
    assertThat(text(page, "truncated")).isEqualTo("true");
    assertThat(at(page, "calls.0.result").isJsonNull()).isTrue();
    assertThat(text(select(0, 3), "argument")).isEqualTo("3");
    assertThat(titles()).singleElement().asString().matches("call 3 of \\d+\\+ · Climb 3");
    assertThat(editor.hints(uri)).noneMatch(hint -> hint.contains("reaches"));
  }

  @Test
  void aRecursionThatGoesTooDeepLeadsToItsFirstCall() {
    open(
        "pifagor",
        "//> 1:Go\nGo << funcdef n { n:Deep >> return }\n"
            + "Deep << funcdef n { (n:Deep, 1):+ >> return }\n");
    assertThat(
            text(
                editor.command("tetra.selectCall", json("{uri: %s, line: 0, failure: true}", uri)),
                "id"))
        .isEqualTo("2");
    assertThat(titles().get(1)).matches("call 1 of \\d+\\+ · Deep 1");
  }

  @Test
  void aHugeValueIsCutAndMarked() {
    open("pifagor", "//> (1, 1000000):..:Same\nSame << funcdef v { v >> return }\n");
    assertThat(text(calls(""), "calls.0.argument")).hasSize(201).endsWith("…");
    assertThat(editor.hints(uri).get(1)).hasSizeLessThan(100).contains("… · result (1, 2");
  }

  @Test
  void everyRunOfAnExampleStopsBeforeItsRandomNumber() {
    open("refal", "*> <F 1>\nF { s.N = <G <RandomDigit 100>>; }\nG { s.N = s.N; }\n");
    assertThat(texts(at(calls(""), "calls"), "function")).containsExactly("F");
  }

  @Test
  void aWrongArgumentIsExplained() {
    open(PIFAGOR, "Fib", 3);
    for (List<String> wrong :
        List.of(
            List.of("line: 0, id: 6", "no call with the id 6"),
            List.of("line: 1, id: 1", "no example comment on line 1"),
            List.of("line: 0, id: 'x'", "needs `id`"))) {
      int id =
          editor.startCommand("tetra.selectCall", json("{uri: %s, " + wrong.get(0) + "}", uri));
      assertThat(text(editor.response(id), "error.message")).contains(wrong.get(1));
    }
  }
}
