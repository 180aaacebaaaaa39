package tetra.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tetra.parser.message.Catalogue;
import tetra.parser.model.Frontend;
import tetra.parser.model.Predefined;

/** Writes any language's predefined things into its reference page, between two marker comments. */
public final class ReferenceTable {
  private static final String START = "<!-- table of predefined things -->\n";
  private static final String END = "<!-- end of table -->";

  private ReferenceTable() {}

  public static void check(Frontend frontend) throws IOException {
    check(Path.of(frontend.id(), "functions.md"), frontend.predefined());
  }

  /** The path starts from the folder of the docs. */
  public static void check(Path file, List<Predefined> entries) throws IOException {
    Snapshots.check(
        Path.of("..", "docs").resolve(file),
        page -> {
          assertThat(page).containsSubsequence(START, END);
          return page.substring(0, page.indexOf(START))
              + START
              + "\n"
              + table(entries)
              + "\n"
              + page.substring(page.indexOf(END));
        });
  }

  private static String table(List<Predefined> entries) {
    Catalogue catalogue = new Catalogue();
    StringBuilder table =
        new StringBuilder("| Name | Meaning | Failures | Examples |\n|---|---|---|---|\n");
    for (Predefined entry : entries) {
      Stream<String> forms =
          entry.forms().stream()
              .filter(form -> entry.onlyForm().isEmpty())
              .map(form -> code(form.signature()) + ": " + catalogue.text(form.meaning()));
      table.append(
          "| %s | %s | %s | %s |\n"
              .formatted(
                  cell(
                      Stream.of(
                          code(
                              entry
                                  .onlyForm()
                                  .map(Predefined.Form::signature)
                                  .orElse(entry.name())))),
                  cell(Stream.concat(Stream.of(catalogue.text(entry.summary())), forms)),
                  cell(entry.failures().stream().map(catalogue::text)),
                  cell(entry.samples().stream().map(ReferenceTable::sample))));
    }
    return table.toString();
  }

  private static String sample(Predefined.Sample sample) {
    String result = code(sample.expression()) + " ⇒ " + code(sample.value());
    return sample.prelude().isEmpty() ? result : result + " with " + code(sample.prelude());
  }

  private static String code(String text) {
    return text.contains("`") ? "`` " + text + " ``" : "`" + text + "`";
  }

  private static String cell(Stream<String> lines) {
    return lines.collect(Collectors.joining("<br>")).replace("|", "\\|").replace("\n", " ");
  }
}
