package tetra.server.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.geom.Rectangle2D;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;
import tetra.evaluator.Language;
import tetra.evaluator.host.Cancellation;
import tetra.evaluator.limit.Limits;
import tetra.parser.message.Catalogue;
import tetra.parser.model.Program;
import tetra.parser.model.Symbol;
import tetra.parser.model.capability.DataflowGraph;
import tetra.parser.model.capability.DataflowProgram;
import tetra.parser.text.Source;
import tetra.server.project.Languages;
import tetra.server.project.SourceFolders;

class DrawingTest {
  private static final Catalogue CATALOGUE = new Catalogue();
  private static final String ABS =
      "f << funcdef n { way << ((n, 0):[<, >=]):?; ({n:-}, n):way:. >> return }";

  private static final String SMILE =
      "f << func (n@int, c@bool) -> int { a@int; n:a; v << (a, n)::++; c^({v:+}, {v(0)}):return }";

  private Language language = Languages.all().principal();
  private Source source;
  private Program program;

  private void link(String text) {
    source = Source.withoutFile("text", text);
    program = language.frontend().linkAlone(source);
  }

  private FunctionGraph subject(String text) throws GraphException {
    link(text);
    return FunctionGraph.named("f", program, source);
  }

  private Measurement.Setting setting() {
    return new Measurement.Setting(
        language, program, Limits.ofTime(Duration.ofMinutes(1)), new Cancellation());
  }

  private Drawing calledOn(String text, String argument) throws GraphException {
    return subject(text).calledOn(argument, setting());
  }

  /** A line for each node: index, label, inputs, what leaves it. Contours indent what they hold. */
  private static String outline(Drawing drawing) {
    StringBuilder text = new StringBuilder();
    for (DataflowGraph.Node node : drawing.graph().nodes()) {
      for (DataflowGraph.Node around = node.contour; around != null; around = around.contour) {
        text.append("  ");
      }
      String inputs =
          drawing.graph().edges().stream()
              .filter(edge -> edge.to().equals(node))
              .map(edge -> " " + edge.input().name().charAt(0) + edge.from().index)
              .collect(Collectors.joining());
      String caption = drawing.names(node) + drawing.shortValue(node);
      text.append((node.index + " " + node.label).strip())
          .append(inputs)
          .append(caption.isEmpty() ? "" : " ⇒ " + caption)
          .append(drawing.isDimmed(node) ? " dimmed\n" : "\n");
    }
    return text.toString();
  }

  private static String textOf(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)))
        .getDocumentElement()
        .getTextContent();
  }

  @Test
  void edgesCarryValuesAndAnUnopenedDelayIsDimmed() throws GraphException {
    assertThat(outline(calledOn(ABS, "5")))
        .isEqualTo(
            """
            0 f
              1 n ⇒ 5
              2 0
              3 ( ) D1 D2 ⇒ (5, 0)
              4 :[<, >=] D3 ⇒ [false, true]
              5 ( ) D4 ⇒ (false, true)
              6 :? D5 ⇒ way = 2
              7 dimmed
                8 :- D1 dimmed
                9 { } D8 dimmed
              10 ( ) D9 D1 ⇒ ({n:-}, 5)
              11 :way D10 F6 ⇒ 5
              12 :. D11 ⇒ 5
              13 return D12
            """);
    assertThat(outline(calledOn(ABS, "-5"))).contains("8 :- D1 ⇒ 5\n").doesNotContain("dimmed");
  }

  @Test
  void closuresAndHandlersAreContours() throws GraphException {
    String text = "f << funcdef p { zero << funcdef e { e:1:return }; p:/ else zero >> return }";
    assertThat(outline(calledOn(text, "(1, 0)")))
        .isEqualTo(
            """
            0 f
              1 p ⇒ (1, 0)
              2 zero
                3 e ⇒ (ZERODIVIDE, (1, 0))
                4 :1 D3 ⇒ ZERODIVIDE
                5 :. D4 ⇒ ZERODIVIDE
                6 return D5
              7 :/ D1 H6 ⇒ ZERODIVIDE
              8 return D7
            """);
    assertThat(outline(calledOn(text, "(1, 2)"))).contains("2 zero dimmed");
  }

  @Test
  void inSmileAReadFollowsTheWritesToItsStorage() throws GraphException {
    language = Languages.all().byId("smile").orElseThrow();
    assertThat(outline(calledOn(SMILE, "(3, true)")))
        .isEqualTo(
            """
            0 f
              1 (n@int, c@bool) ⇒ (3, true)
              2 n D1 ⇒ 3
              3 c D1 ⇒ true
              4 a@int
              5 :a D2 F4 ⇒ !
              6 a D5 ⇒ 3
              7 ( ) D6 D2 ⇒ (3, 3)
              8 ::++ D7 ⇒ v = (4, 4)
              9
                10 :+ D8 ⇒ 8
                11 { } D10
              12 dimmed
                13 :0 D8 dimmed
                14 { } D13 dimmed
              15 ( ) D11 D14 ⇒ ({v:+}, {v(0)})
              16 :c D15 F3 ⇒ 8
              17 return D16
            """);
  }

  @Test
  void valuesAreThoseOfTheOutermostCall() throws GraphException {
    String text = "f << funcdef n { (0, {(n, 1):-:f}):[((n, 0):[=, >]):?]:. >> return }";
    assertThat(outline(calledOn(text, "3"))).contains("1 n ⇒ 3", "⇒ (3, 1)", "⇒ [false, true]");
  }

  @Test
  void everyOverloadIsDrawnInResultOrder() throws GraphException {
    String text = "f[2.5] << funcdef { 1 >> return }; f[1] << funcdef x { x >> return }";
    assertThat(outline(calledOn(text, "7")))
        .isEqualTo("0 f[1]\n  1 x ⇒ 7\n  2 return D1\n3 f[2.5]\n  4 1\n  5 return D4\n");
  }

  @Test
  void anExampleThatNamesTheFunctionComesFirst() throws GraphException {
    String examples = "//> (1, 2):+\n//> 8:g\n";
    String text = "g << funcdef x { x:-:f >> return }\n" + ABS;
    assertThat(outline(subject(examples + text).inExample(setting()))).contains("1 n ⇒ -8");
    assertThat(outline(subject(examples + "//> 9:f\n" + text).inExample(setting())))
        .contains("1 n ⇒ 9");
    assertThat(outline(subject(text).inExample(setting())))
        .contains("1 n\n")
        .doesNotContain("dimmed");
  }

  @Test
  void textStaysText() throws Exception {
    Drawing drawing =
        calledOn("f << funcdef x { (x, \"</text>&\\\\\") >> return }", "(1:char, 65535:char)");
    assertThat(textOf(drawing.svg(CATALOGUE))).contains("\"</text>&\\\\\"");
    assertThat(drawing.dot(CATALOGUE)).contains("[label=\"\\\"</text>&amp;\\\\\\\\\\\"\"");
  }

  @Test
  void aHugeFunctionIsRefused() {
    for (String body :
        List.of(
            "(x" + ", x:-".repeat(600) + ")",
            "x" + ":-".repeat(100_000),
            "(".repeat(900) + "x" + ")".repeat(900))) {
      assertThatThrownBy(() -> subject("f << funcdef x { " + body + " >> return }"))
          .hasMessage("graph.too-large");
    }
  }

  @Test
  void aFunctionIsDrawnWhileItIsBeingTyped() throws Exception {
    drawEachStartOf(ABS);
    language = Languages.all().byId("smile").orElseThrow();
    drawEachStartOf(SMILE);
  }

  private void drawEachStartOf(String text) throws Exception {
    for (int end = text.indexOf('{'); end <= text.length(); end += 2) {
      link(text.substring(0, end));
      for (Symbol function : program.functions()) {
        Drawing drawing =
            FunctionGraph.named(function.name(), program, source).calledOn("1", setting());
        assertThat(textOf(drawing.svg(CATALOGUE))).contains("return");
      }
    }
  }

  @Test
  void inEveryExampleContoursEncloseTheirNodesAndNoNodesOverlap() throws Exception {
    int drawn = 0;
    for (Path file : SourceFolders.below(Path.of("../examples"))) {
      language = Languages.all().byFileName(file.toString()).orElse(Languages.all().principal());
      link(Files.readString(file));
      for (Symbol function :
          program.has(DataflowProgram.class) ? program.functions() : List.<Symbol>of()) {
        Drawing drawing =
            FunctionGraph.named(function.name(), program, source).inExample(setting());
        checkPlaces(drawing.graph(), GraphLayout.of(drawing), file + " " + function.name());
        drawn++;
      }
    }
    assertThat(drawn).isGreaterThan(20);
  }

  private static void checkPlaces(DataflowGraph graph, GraphLayout layout, String name) {
    for (DataflowGraph.Node node : graph.nodes()) {
      Rectangle2D shape = rectangle(layout.shapeOf(node));
      GraphLayout.Box around = node.contour == null ? layout.whole() : layout.shapeOf(node.contour);
      assertThat(rectangle(around).contains(shape)).as(name).isTrue();
      assertThat(shape.getWidth()).as(name).isGreaterThan(GraphLayout.widthOf(Drawing.label(node)));
      assertThat(graph.nodes().subList(0, node.index))
          .as(name)
          .filteredOn(other -> Objects.equals(other.contour, node.contour))
          .noneMatch(other -> shape.intersects(rectangle(layout.shapeOf(other))));
    }
    for (int i = 0; i < graph.edges().size(); i++) {
      List<GraphLayout.Point> route = layout.routeOf(i);
      GraphLayout.Point end = route.get(route.size() - 1);
      Rectangle2D target = rectangle(layout.shapeOf(graph.edges().get(i).to()));
      assertThat(target.contains(end.x(), end.y() + 1)).as(name).isTrue();
    }
  }

  private static Rectangle2D rectangle(GraphLayout.Box box) {
    return new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height());
  }
}
