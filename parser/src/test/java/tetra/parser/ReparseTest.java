package tetra.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tetra.parser.model.FileModel;
import tetra.parser.model.FileResolver;
import tetra.parser.model.Frontend;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.Program;
import tetra.parser.model.capability.CodeNotes;
import tetra.parser.pifagor.PifagorFrontend;
import tetra.parser.pifagor.resolve.PifagorFile;
import tetra.parser.refal.RefalFrontend;
import tetra.parser.refal.resolve.RefalFile;
import tetra.parser.refal.syntax.Alphabet;
import tetra.parser.smile.SmileFrontend;
import tetra.parser.smile.check.SmileFile;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.u.UFrontend;
import tetra.parser.u.resolve.UFile;

/** After any edits, a reparsed file gives what a fresh parse gives. */
class ReparseTest {
  /** A longer search takes {@code -Dtetra.rounds=N}. */
  private static final int ROUNDS = Integer.getInteger("tetra.rounds", 25);

  private static final int EDITS = 8;
  private static final List<String> TYPED =
      List.of(
          "(", ")", "{", "}", "[", "]", "<", ">", ";", ",", ":", ".", "=", "'", "\"", " ", "\n",
          "\r\n", "x", "1", "я", "«", "^", "&", "@", "\\", "/*", "*/", "//");

  enum Language {
    PIFAGOR(
        new PifagorFrontend(),
        file -> ((PifagorFile) file).code.syntax.elements(),
        "f# << funcdef x { (x, 1):+ >> y; y:f% >> return }\n",
        "f# << funcdef x { (x, c%):f% >> return }\nc# << 5;\n",
        "f# << funcdef x { (x:?, c%):[1, 2]:. >> return }\nc# << (1, 2);\n",
        "import a#\n",
        "funcdef ",
        "f% << ",
        "const ",
        ":f%",
        "x:out;"),
    SMILE(
        new SmileFrontend(),
        file -> ((SmileFile) file).syntax.declarations(),
        "f# << func x@int -> int { y << (x, 1):+; y:f%:return }\n",
        "f# << func x@t% -> int { {(1, c%):+}:return }\nc# << 5;\nt# << @int;\n",
        "f# << func x@int -> int { s@int; x:s; s:return }\n",
        "transform x@int -> t% { ",
        "func ",
        "f% << ",
        "float",
        ":f%",
        "// tetra-schedule ready\n"),
    U(
        new UFrontend(),
        file -> ((UFile) file).code.units.stream().map(unit -> unit.statement).toList(),
        "++ f# = @{ 0 :: 0; n :: n+(f%.less) ++ less = n-1 };\n",
        "++ c# = 5;\n++ f# = c%/2;\n",
        "++ f# = [1;2];\nf%.1.2;\n",
        "\n\"{\n",
        "\n\"}\n",
        "'(",
        "++ f% = ",
        "::",
        "\"word\""),
    REFAL(
        new RefalFrontend(Alphabet.UNICODE),
        file -> ((RefalFile) file).syntax().functions(),
        "F# { s.1 e.2, <F% e.2> : { = [F% &F%]; e.3 = <{ e.4 = e.4; } s.1> }; }\n",
        "$ENUM E#;\n$ENTRY F# { (e.1) = <Add 1 <F% e.1>>; e.1 = E% }\n",
        "F# { e.1 = 1; s.1 = < F% e.2> }\n",
        "$EXTERN F%;",
        "$ENTRY ",
        "\n%%\n",
        "\n* ",
        "e.1",
        "<F% ");

    final Frontend frontend;
    final Function<ParsedFile, List<?>> trees;

    /** The first three are whole items. A {@code #} is a new number, and a {@code %} an old one. */
    final List<String> pieces;

    Language(Frontend frontend, Function<ParsedFile, List<?>> trees, String... pieces) {
      this.frontend = frontend;
      this.trees = trees;
      this.pieces = List.of(pieces);
    }
  }

  @ParameterizedTest
  @EnumSource
  void editsGiveWhatAFreshParseGives(Language language) throws IOException {
    List<String> examples = examples(language.frontend);
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed);
      List<String> versions = new ArrayList<>(List.of(program(language, examples, random)));
      ParsedFile file = language.frontend.parse(source(versions.get(0)));
      answers(language, file, 0);
      for (int i = 0; i < EDITS; i++) {
        String text =
            random.nextInt(4) == 0
                ? versions.get(random.nextInt(versions.size()))
                : edited(file.source().text(), language, random);
        versions.add(text);
        file = file.reparse(source(text));
        // The editor does not ask about every version.
        if (random.nextInt(5) > 0) {
          int cursor = random.nextInt(text.length() + 1);
          List<List<?>> found = answers(language, file, cursor);
          List<List<?>> fresh = answers(language, language.frontend.parse(file.source()), cursor);
          for (int at = 0; at < fresh.size(); at++) {
            assertThat(found.get(at)).as("seed %d, edit %d", seed, i).isEqualTo(fresh.get(at));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void itemsBetweenDistantMistakesAreKept(Language language) {
    String half = language.pieces.get(0).replaceAll("[#%]", "").repeat(50);
    ParsedFile before = language.frontend.parse(source(") " + half + half));
    ParsedFile after = before.reparse(source(") " + half + half + "("));
    Set<Object> old = Collections.newSetFromMap(new IdentityHashMap<>());
    old.addAll(language.trees.apply(before));
    assertThat(language.trees.apply(after).stream().filter(old::contains).count())
        .isGreaterThan(80);
  }

  private static List<List<?>> answers(Language language, ParsedFile file, int cursor) {
    Program program = language.frontend.link(List.of(file), FileResolver.NONE);
    FileModel model = program.model(file.source());
    return List.of(
        language.trees.apply(file),
        file.syntaxErrors(),
        model.diagnostics(),
        program.diagnostics(),
        // These come before the questions about the whole file, which finish all postponed work.
        model.completionsAt(cursor).stream().map(each -> each.name()).toList(),
        model.highlightsIn(new Span(cursor, cursor + 100)),
        model.highlights(),
        model.outline(),
        model.examples(),
        model.capability(CodeNotes.class).map(CodeNotes::hints).stream()
            .map(Object::toString)
            .toList(),
        model.occurrences().stream()
            .map(each -> List.of(each.span(), each.symbol().definitions()))
            .toList(),
        file.lexemesAround(cursor));
  }

  private static String program(Language language, List<String> examples, Random random) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 50; i++) {
      text.append(
          random.nextInt(25) == 0
              ? examples.get(random.nextInt(examples.size()))
              : numbered(language.pieces.get(random.nextInt(3)), i, random));
    }
    return text.toString();
  }

  private static String edited(String text, Language language, Random random) {
    int start = random.nextInt(text.length() + 1);
    start = random.nextInt(3) == 0 ? text.lastIndexOf('\n', start - 1) + 1 : start;
    int end = random.nextBoolean() ? start : start + random.nextInt(random.nextInt(80) + 1) / 2;
    String piece = language.pieces.get(random.nextInt(language.pieces.size()));
    String typed =
        switch (random.nextInt(3)) {
          case 0 -> TYPED.get(random.nextInt(TYPED.size()));
          case 1 -> numbered(piece, random.nextInt(60), random);
          default -> "";
        };
    return text.substring(0, start) + typed + text.substring(Math.min(end, text.length()));
  }

  private static String numbered(String piece, int number, Random random) {
    int other = Math.max(0, number + 2 - random.nextInt(random.nextBoolean() ? 5 : 50));
    return piece.replace("#", "" + number).replaceAll("(?<=\\w)%", "" + other);
  }

  private static List<String> examples(Frontend frontend) throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("..", "examples", frontend.id()))) {
      for (Path file : files.sorted().toList()) {
        if (file.toString().endsWith(frontend.extension())) {
          texts.add(Files.readString(file));
        }
      }
    }
    return texts;
  }

  private static Source source(String text) {
    return Source.withoutFile("text", text);
  }
}
