package tetra.server.advice;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tetra.evaluator.Language;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Edit;
import tetra.parser.text.Source;
import tetra.server.program.LoadedProgram;
import tetra.server.program.Loader;
import tetra.server.project.Languages;

/**
 * What a student has written, on one line. {@code ⏎} is a line end, and {@code «text»×N} repeats a
 * text. After {@code >} comes an expression instead of a file. {@code ‖name‖} starts another file
 * of the folder, and {@code ‖+name‖} one that is given together with the first.
 */
record Attempt(
    Language language, Map<String, String> files, List<String> given, boolean expression) {
  private static final Pattern REPEAT = Pattern.compile("«(.*?)»×(\\d+)");

  static Attempt of(Language language, String line) {
    String text =
        REPEAT
            .matcher(line.replace('⏎', '\n'))
            .replaceAll(
                part ->
                    Matcher.quoteReplacement(
                        part.group(1).repeat(Integer.parseInt(part.group(2)))));
    String[] parts = text.split(" ?‖ ?", -1);
    String first = "a" + language.frontend().extension();
    boolean expression = parts[0].startsWith(">");
    Map<String, String> files = new LinkedHashMap<>();
    files.put(first, expression ? parts[0].substring(1).strip() : parts[0]);
    List<String> given = new ArrayList<>(List.of(first));
    for (int i = 1; i < parts.length; i += 2) {
      String name = parts[i].replace("+", "");
      files.put(name, parts[i + 1]);
      if (parts[i].startsWith("+")) {
        given.add(name);
      }
    }
    return new Attempt(language, files, given, expression);
  }

  /** What the editor shows in the files that are given. */
  List<Diagnostic> problems(Path scratch) throws Exception {
    if (expression) {
      return LoadedProgram.ofText(language, "empty", "")
          .snippet(given.get(0), files.get(given.get(0)))
          .diagnostics();
    }
    Path folder = write(scratch);
    LoadedProgram loaded =
        new Loader(Languages.all(), null, false, List.of())
            .together(given.stream().map(name -> folder.resolve(name).toString()).toList(), null);
    List<Diagnostic> all = new ArrayList<>(loaded.readingProblems());
    loaded.named().forEach(source -> all.addAll(loaded.program().model(source).diagnostics()));
    all.addAll(loaded.errors());
    return all.stream().distinct().toList();
  }

  private Path write(Path scratch) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "attempt");
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return folder;
  }

  Attempt fixedBy(Diagnostic.Fix fix) {
    Map<String, String> edited = new LinkedHashMap<>(files);
    for (Source source :
        fix.edits().stream().map(edit -> edit.location().source()).distinct().toList()) {
      List<Edit> own =
          fix.edits().stream()
              .filter(edit -> edit.location().source().equals(source))
              .sorted(Comparator.comparingInt(edit -> edit.location().span().start()))
              .toList();
      edited.put(
          source.path() == null ? source.name() : source.path().getFileName().toString(),
          Edit.applied(source.whole(), own));
    }
    return new Attempt(language, edited, given, expression);
  }
}
