package tetra.bench;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tetra.parser.format.Formatter;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Example;
import tetra.parser.model.FileModel;
import tetra.parser.model.FileResolver;
import tetra.parser.model.Frontend;
import tetra.parser.model.Highlight;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.Program;
import tetra.parser.model.capability.CodeNotes;
import tetra.parser.text.Edit;
import tetra.parser.text.Source;
import tetra.server.project.Languages;
import tetra.server.source.Decoded;
import tetra.server.source.Decoder;
import tetra.server.source.UnreadableException;

/** The entry point for Jazzer. The property {@code tetra.fuzz} names what to try. */
public final class Fuzz {
  private static final String TARGET = System.getProperty("tetra.fuzz", "");
  private static final Languages LANGUAGES = Languages.all();
  private static final Catalogue CATALOGUE = new Catalogue();

  private Fuzz() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, StandardCharsets.UTF_8);
    if (TARGET.equals("encoding")) {
      decode(input, text);
    } else if (TARGET.equals("formatter")) {
      LANGUAGES.list().forEach(language -> format(language.frontend(), text));
    } else {
      understand(LANGUAGES.byId(TARGET).orElseThrow().frontend(), text);
    }
  }

  /** Any bytes give a text or a refusal, and sound UTF-8 that reads as such reads unchanged. */
  private static void decode(byte[] input, String asUtf8) {
    try {
      Decoded decoded = Decoder.decode(input, null);
      require(decoded.text().length() <= input.length, "The text is longer than its bytes");
      if (decoded.charset().equals(StandardCharsets.UTF_8)) {
        require(asUtf8.contains(decoded.text()), "UTF-8 was changed");
      }
    } catch (UnreadableException refusal) {
      require(refusal.diagnostic("input", Path.of("input")).isError(), "A refusal is no error");
    }
  }

  /** A broken text is left alone. Any other keeps its tokens and comments, and then stays put. */
  private static void format(Frontend frontend, String text) {
    ParsedFile file = frontend.parse(Source.withoutFile("input", text));
    List<Edit> edits = Formatter.edits(frontend, file);
    if (!file.syntaxErrors().isEmpty()) {
      require(edits.isEmpty(), "A text with errors was formatted");
      return;
    }
    ParsedFile formatted = frontend.parse(Edit.applied(file.source(), edits));
    require(formatted.syntaxErrors().isEmpty(), frontend.id() + ": formatting broke the text");
    require(lexemes(formatted).equals(lexemes(file)), frontend.id() + ": the tokens changed");
    require(Formatter.edits(frontend, formatted).isEmpty(), frontend.id() + ": not idempotent");
  }

  private static List<String> lexemes(ParsedFile file) {
    return file.lexemes().stream().map(lexeme -> file.source().text(lexeme.span())).toList();
  }

  /** Asks all that an editor would. Nothing may throw, and every place must lie in the text. */
  private static void understand(Frontend frontend, String text) {
    Source source = Source.withoutFile("input", text);
    Program program = frontend.link(List.of(frontend.parse(source)), FileResolver.NONE);
    FileModel model = program.model(source);
    List<Diagnostic> problems = new ArrayList<>(model.diagnostics());
    problems.addAll(program.snippet(source.whole(), null).blockingErrors());
    for (Example example : model.examples()) {
      problems.addAll(program.snippet(source.at(example.expression()), source).blockingErrors());
    }
    for (Diagnostic problem : problems) {
      require(problem.location().span().end() <= text.length(), "A diagnostic is out of the text");
      require(!CATALOGUE.text(problem.message()).isBlank(), "A message is blank");
    }
    int covered = 0;
    for (Highlight highlight : model.highlights()) {
      require(highlight.span().start() >= covered, "Highlights overlap");
      covered = highlight.span().end();
    }
    require(covered <= text.length(), "A highlight is out of the text");
    model.outline();
    model.capability(CodeNotes.class).ifPresent(CodeNotes::hints);
    for (int offset : List.of(0, text.length() / 3, text.length() / 2, text.length())) {
      model.occurrenceAt(offset);
      int cursor = offset;
      model.capability(CodeNotes.class).ifPresent(notes -> notes.notesAt(cursor));
      model.callAt(offset);
      model.completionsAt(offset);
    }
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new AssertionError(fault);
    }
  }
}
