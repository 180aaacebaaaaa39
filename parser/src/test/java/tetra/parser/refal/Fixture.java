package tetra.parser.refal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tetra.parser.model.FileModel;
import tetra.parser.model.FileResolver;
import tetra.parser.model.ParsedFile;
import tetra.parser.refal.syntax.Alphabet;
import tetra.parser.text.Edit;
import tetra.parser.text.Source;

/** Refal files with {@code $0} for the cursor, which is in the first. */
record Fixture(RefalProgram program, List<Source> sources, int cursor) {
  static final RefalFrontend FRONTEND = new RefalFrontend(Alphabet.UNICODE);

  /** One program of all the texts. */
  static Fixture of(String... texts) {
    List<ParsedFile> files = parse(texts);
    return link(files, files, FileResolver.NONE, texts[0]);
  }

  /** The first text alone, with the others in its folder. */
  static Fixture alone(String... texts) {
    List<ParsedFile> files = parse(texts);
    FileResolver folder =
        new FileResolver() {
          @Override
          public boolean standsAlone() {
            return true;
          }

          @Override
          public List<ParsedFile> siblingsOf(Source source) {
            return files.subList(1, files.size());
          }

          @Override
          public Optional<ParsedFile> fileAt(Path path) {
            return Optional.empty();
          }
        };
    return link(files.subList(0, 1), files, folder, texts[0]);
  }

  private static Fixture link(
      List<ParsedFile> linked, List<ParsedFile> all, FileResolver surroundings, String first) {
    return new Fixture(
        FRONTEND.link(linked, surroundings),
        all.stream().map(ParsedFile::source).toList(),
        first.indexOf("$0"));
  }

  private static List<ParsedFile> parse(String... texts) {
    List<ParsedFile> files = new ArrayList<>();
    for (String text : texts) {
      String name = "f" + files.size() + ".ref";
      files.add(
          FRONTEND.parse(new Source(name, Path.of(name).toAbsolutePath(), text.replace("$0", ""))));
    }
    return files;
  }

  FileModel model() {
    return program.model(sources.get(0));
  }

  /** The texts after the first fix of the first problem. */
  String[] fixed() {
    List<Edit> edits = model().diagnostics().get(0).fixes().get(0).edits();
    return sources.stream()
        .map(
            source ->
                Edit.applied(
                        source,
                        edits.stream()
                            .filter(edit -> edit.location().source().equals(source))
                            .toList())
                    .text())
        .toArray(String[]::new);
  }
}
