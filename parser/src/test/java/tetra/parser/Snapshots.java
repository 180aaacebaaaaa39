package tetra.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Location;

/** Files that a test keeps equal to what the code gives. {@code -Dtetra.update} rewrites them. */
public final class Snapshots {
  private Snapshots() {}

  public static void check(Path file, UnaryOperator<String> refresh) throws IOException {
    String stored = Files.readString(file).replace("\r\n", "\n");
    String fresh = refresh.apply(stored);
    if (System.getProperty("tetra.update") != null) {
      Files.writeString(file, fresh);
    } else {
      assertThat(stored)
          .as("%s is stale; run this test with -Dtetra.update and review the change", file)
          .isEqualTo(fresh);
    }
  }

  /** A diagnostic as text: place, severity, code, the text it marks, message, notes and fixes. */
  public static String describe(Diagnostic diagnostic) {
    Catalogue catalogue = new Catalogue();
    Location place = diagnostic.location();
    StringBuilder line =
        new StringBuilder(
            "%d:%d %s %s ‹%s› %s"
                .formatted(
                    place.line(),
                    place.column(),
                    diagnostic.severity(),
                    diagnostic.code(),
                    place.text().lines().findFirst().orElse(""),
                    catalogue.text(diagnostic.message())));
    diagnostic
        .related()
        .forEach(
            note ->
                line.append(
                    " [%d:%d %s]"
                        .formatted(
                            note.location().line(),
                            note.location().column(),
                            catalogue.text(note.message()))));
    diagnostic
        .fixes()
        .forEach(fix -> line.append(" [fix: %s]".formatted(catalogue.text(fix.title()))));
    return line.toString();
  }

  /** A case is a title line, its text, and its diagnostics with {@code !} before each line. */
  public static void checkDiagnostics(Path file, Function<String, List<Diagnostic>> analyse)
      throws IOException {
    Function<String, List<String>> described =
        text -> analyse.apply(text).stream().map(Snapshots::describe).toList();
    check(
        file,
        stored -> {
          StringBuilder fresh = new StringBuilder();
          for (String each : stored.replaceAll("(?m)^! .*\n", "").split("(?m)^(?=== )")) {
            fresh.append(each);
            String text = each.substring(each.indexOf('\n') + 1);
            List<String> found = described.apply(text);
            assertThat(described.apply(text.replace("\n", "\r\n"))).isEqualTo(found);
            assertThat(described.apply(text.replace("\n", "\r"))).isEqualTo(found);
            found.stream()
                .flatMap(String::lines)
                .forEach(line -> fresh.append("! ").append(line).append('\n'));
          }
          return fresh.toString();
        });
  }
}
