package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.AffineTransform;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import tetra.parser.message.Catalogue;
import tetra.server.console.Terminal;
import tetra.server.project.Languages;

/** U with real files: inclusion, reading and writing, and the geometry of drawings. */
class UCommandsTest {
  private static final String A = "([1;0;0] colour (bar.2)) | (2 arm 2) - (0.5 opaque (bar.6))";
  private static final String QUAD = "@{p :: p|(p^1)-(blank.1|p)}";

  @TempDir Path folder;

  /** What a program prints. In it, {@code ~} stands for the folder. */
  private String run(String program, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("main.u"), program.replace("~", folder + "/"));
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream("7 x\r\n".getBytes(StandardCharsets.UTF_8)),
            printed,
            printed,
            new Catalogue());
    terminal.finish(
        new Tetra(Languages.all(), terminal)
            .execute(
                Stream.concat(Stream.of("run", file.toString()), Stream.of(options)).toList()));
    return printed.toString(StandardCharsets.UTF_8).replace("\r\n", "\n");
  }

  private String drawn(String picture, String name, String limits) throws IOException {
    assertThat(run(picture + " draw ['(~" + name + ");" + limits + "]")).isEqualTo("$t\n");
    return Files.readString(folder.resolve(name));
  }

  /** The page, then each shape as its paint and its points on the page, without control points. */
  private static List<String> geometry(String svg) throws Exception {
    Element root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
            .getDocumentElement();
    List<String> found = new ArrayList<>();
    found.add(
        root.getAttribute("width")
            + " "
            + root.getAttribute("height")
            + " "
            + root.getAttribute("viewBox"));
    collect(root, new AffineTransform(), found);
    return found;
  }

  private static void collect(Element group, AffineTransform outer, List<String> found) {
    AffineTransform map = new AffineTransform(outer);
    if (group.hasAttribute("transform")) {
      map.concatenate(new AffineTransform(numbers(group.getAttribute("transform"))));
    }
    for (Node node = group.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element element && element.getTagName().equals("g")) {
        collect(element, map, found);
      } else if (node instanceof Element element && !element.getTagName().equals("clipPath")) {
        found.add(describe(element, map));
      }
    }
  }

  private static String describe(Element shape, AffineTransform map) {
    StringBuilder text =
        new StringBuilder(shape.getAttribute("fill") + shape.getAttribute("stroke"));
    if (shape.hasAttribute("fill-opacity")) {
      text.append('*').append(shape.getAttribute("fill-opacity"));
    }
    if (shape.hasAttribute("stroke")) {
      text.append(" width ")
          .append(round(numbers(shape.getAttribute("stroke-width"))[0] * map.getScaleX()));
    }
    String path = shape.getAttribute("d");
    double[] points =
        numbers(
            path
                + Stream.of("x", "y", "width", "height")
                    .map(name -> " " + shape.getAttribute(name))
                    .collect(Collectors.joining()));
    if (path.isEmpty()) {
      points[2] += points[0];
      points[3] += points[1];
    }
    map.transform(points, 0, points, 0, points.length / 2);
    for (int i = 0; i < points.length; i += path.contains("C") ? 6 : 2) {
      text.append(' ').append(round(points[i])).append(',').append(round(points[i + 1]));
    }
    return text.toString();
  }

  private static double[] numbers(String text) {
    return Stream.of(text.replaceAll("[^-.0-9]", " ").strip().split(" +"))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static String round(double number) {
    return String.valueOf(Math.round(number * 100) / 100.0).replaceAll("\\.0$", "");
  }

  @Test
  void barsAndArms() throws Exception {
    assertThat(geometry(drawn(A, "a.svg", "60;$")))
        .containsExactly(
            "60mm 30mm 0 0 60 30",
            "#ff0000 0,0 40,20",
            "#000000 40,0 50,10",
            "#000000 40,10 60,20",
            "#000000*0.5 0,20 60,30");
  }

  @Test
  void turnsAndFlips() throws Exception {
    String picture =
        "++ t = [0;2;0;1] picture [['P;$;1;0; 0;0; 2;0; 0;1]]; t | (t^1) - (\\.t | (-.t))";
    assertThat(geometry(drawn(picture, "b.svg", "100;50")))
        .containsExactly(
            "62.5mm 50mm 0 0 62.5 50",
            "#000000 0,25 50,25 0,0",
            "#000000 62.5,25 62.5,0 50,25",
            "#000000 12.5,25 12.5,50 0,25",
            "#000000 12.5,25 62.5,25 12.5,50");
  }

  @Test
  void arcsOverABar() throws Exception {
    String picture =
        """
        ++ dial = [-1;1;-1;1] picture [["CC;[1;0;0];1;0; 0;0;1;0;90]; ['C;$;1;0.2; 0;0;0.5;0;360]];
        [0;0;1] colour (dial & ([1;1;0] colour (bar.2)))""";
    assertThat(geometry(drawn(picture, "c.SVG", "$;40")))
        .containsExactly(
            "80mm 40mm 0 0 80 40",
            "#ffff00 0,0 80,40",
            "#ff0000 60,20 54.14,5.86 40,0 40,20",
            "none#0000ff width 4 50,20 47.07,12.93 40,10 32.93,12.93 30,20 32.93,27.07 40,30 47.07,27.07 50,20");
  }

  @Test
  void aShapeThatSticksOutIsClipped() throws IOException {
    String picture = "[0;1;0;1] picture [['P;$;1;0.2;[0;0;1;1]]]";
    assertThat(drawn(picture, "a.svg", "9;9")).contains("clip-path");
    assertThat(drawn(picture, "a.eps", "9;9")).contains("0 0 100 100 rectclip");
  }

  @Test
  void postScriptHasItsBoxAndBlendsWithWhite() throws IOException {
    assertThat(drawn(A, "a.eps", "60;$"))
        .startsWith("%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 171 86\n")
        .contains(
            "1 0 0 setrgbcolor 0 0 40 20 rectfill", "0.5 0.5 0.5 setrgbcolor 0 20 60 10 rectfill");
    assertThat(drawn("bar.1", "a.eps", "25.4;$")).contains("%%BoundingBox: 0 0 72 72\n");
  }

  @Test
  void sharedPartsAreWrittenOnce() throws IOException {
    assertThat(drawn(QUAD + "^4 .(bar.1)", "few.svg", "9;9").split("<rect")).hasSize(81 + 1);
    assertThat(drawn(QUAD + "^200 .(bar.1)", "many.svg", "9;9"))
        .contains("<use")
        .hasSizeLessThan(100_000);
    assertThat(drawn(QUAD + "^200 .(bar.1)", "many.eps", "9;9")).hasSizeLessThan(100_000);
    assertThat(drawn("|^100000 .(bar.1)", "deep.svg", "9;9")).containsOnlyOnce("<rect");
  }

  @Test
  void aDrawingThatFailsLeavesTheOldFile() throws IOException {
    Files.writeString(folder.resolve("a.svg"), "old");
    String printed =
        run("$np draw ['(~a.svg);9;9]; bar.1 draw ['(~a.png);9;9]; bar.1 draw ['(~no/a.svg);9;9]");
    assertThat(printed.lines().filter(line -> line.startsWith("$")))
        .containsExactly("$f", "$f", "$f");
    assertThat(printed.lines().filter(line -> line.contains("was not written"))).hasSize(3);
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.map(file -> file.getFileName().toString())).containsOnly("a.svg", "main.u");
    }
    assertThat(folder.resolve("a.svg")).hasContent("old");
  }

  @Test
  void eachFileKeepsItsLinePositionUntilItIsReplaced() throws IOException {
    String program =
        """
        ++ [a;b] = ['(~a);'(~b)];
        ++ _ = [a write '(я'n); a writa '(two'n); b write "three];
        [a readf []; b readf []; a readf []; a readf []];
        a writa "more next (a readf []);
        a write "new next (a readf []);
        '() readf ["num]
        """;
    assertThat(run(program))
        .isEqualTo("[['я];[\"three];[\"two];$]\n[\"more]\n[\"new]\n[7;'( x)]\n");
  }

  @Test
  void anInclusionStartsFromItsOwnFolderAndMayNotCircle() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("lib")).resolve("a.u"), "++ '(b.u); ++ f = _+k");
    Files.writeString(folder.resolve("lib/b.u"), "++ k = 2; k");
    assertThat(run("++ '(lib/a.u); f.1")).isEqualTo("2\n3\n");
    assertThat(run("++ '(lib/a.u); f.1", "--call", "f", "--arg", "5")).isEqualTo("7\n");
    Files.writeString(folder.resolve("lib/b.u"), "++ k = 2; ++ '(../main.u)");
    assertThat(run("++ '(lib/a.u)"))
        .containsPattern("circle: \\S*main.u → \\S*a.u → \\S*b.u → \\S*main.u");
  }
}
