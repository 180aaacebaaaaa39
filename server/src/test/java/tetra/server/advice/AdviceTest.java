package tetra.server.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tetra.evaluator.Language;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.DiagnosticTag;
import tetra.parser.message.Message;
import tetra.server.project.Languages;

/**
 * Makes each mistake that a language reports, applies every quick fix, follows the advice, and
 * checks that the problem is gone. Each line of {@code LANGUAGE.txt} holds {@link Attempt}s:
 *
 * <ul>
 *   <li>{@code wrong ⇢ mended}: what following the message gives;
 *   <li>{@code wrong ⇒ mended}: exactly what the first quick fix gives;
 *   <li>{@code wrong}: the first quick fix leaves nothing wrong.
 * </ul>
 */
class AdviceTest {
  private static final List<String> AREAS =
      List.of("syntax", "pifagor", "pifagor-lint", "smile", "smile-lint", "u", "refal");

  /** The texts that advise nothing: labels, notes, and clauses of other messages. */
  private static final Pattern NO_ADVICE =
      Pattern.compile(
          ".*\\.(related|note|hint|takes|needs|kind|list)\\..*|smile\\.why\\.(no-any|unknown-length)|pifagor\\.borrowed");

  /**
   * The first only points at another error. The second cannot arise once modules are searched for.
   */
  private static final List<String> NOT_SHOWN_IN_FILES =
      List.of("u.damaged", "refal.not-exported.neighbour");

  @TempDir Path scratch;

  private final SoftAssertions softly = new SoftAssertions();
  private final Set<String> tried = new HashSet<>(NOT_SHOWN_IN_FILES);

  @Test
  void everyFixAndEveryPieceOfAdviceRemovesItsProblem() throws Exception {
    for (Language language : Languages.all().list()) {
      for (String line : resource(language.frontend().id() + ".txt").lines().toList()) {
        if (!line.startsWith("== ")) {
          check(language, line);
        }
      }
    }
    Properties texts = new Properties();
    for (String area : AREAS) {
      texts.load(new StringReader(resource("/tetra/messages/" + area + ".properties")));
    }
    softly
        .assertThat(
            texts.stringPropertyNames().stream()
                .filter(key -> !tried.contains(key) && !NO_ADVICE.matcher(key).matches())
                .sorted())
        .as("messages and fixes with no case in server/src/test/resources/tetra/server/advice")
        .isEmpty();
    softly.assertAll();
  }

  private void check(Language language, String line) throws Exception {
    String[] sides = line.split(" [⇢⇒] ", -1);
    Attempt wrong = Attempt.of(language, sides[0]);
    List<Diagnostic> found = wrong.problems(scratch);
    softly.assertThat(found).as("the problems of %s", line).isNotEmpty();
    if (found.isEmpty()) {
      return;
    }
    Diagnostic problem =
        found.stream()
            .filter(each -> !each.has(DiagnosticTag.UNUSED))
            .findFirst()
            .orElse(found.get(0));
    note(problem.message());
    problem.related().forEach(place -> note(place.message()));
    for (Diagnostic each : found) {
      for (Diagnostic.Fix fix : each.fixes()) {
        note(fix.title());
        softly
            .assertThat(count(wrong.fixedBy(fix).problems(scratch), each))
            .as("after %s in %s", fix.title(), line)
            .isLessThan(count(found, each));
      }
    }
    boolean byFix = !line.contains(" ⇢ ");
    if (byFix && problem.fixes().isEmpty()) {
      softly.fail("%s has no fix in %s", problem.message().key(), line);
      return;
    }
    Attempt mended = byFix ? wrong.fixedBy(problem.fixes().get(0)) : Attempt.of(language, sides[1]);
    if (byFix && sides.length > 1) {
      softly.assertThat(mended.files()).as(line).isEqualTo(Attempt.of(language, sides[1]).files());
    }
    // Most cases are too small to use all that they define.
    softly
        .assertThat(
            mended.problems(scratch).stream()
                .filter(
                    left -> !left.has(DiagnosticTag.UNUSED) || left.code().equals(problem.code()))
                .map(left -> left.message().key()))
        .as("what is left of %s", line)
        .isEmpty();
  }

  private static long count(List<Diagnostic> all, Diagnostic like) {
    return all.stream().filter(each -> each.message().equals(like.message())).count();
  }

  /** Notes the texts that a user reads in a message. */
  private void note(Message message) {
    tried.add(message.key());
    String text = new Catalogue().text(message);
    for (Object argument : message.arguments()) {
      if (argument instanceof Message part && text.contains(new Catalogue().text(part))) {
        note(part);
      }
    }
  }

  private String resource(String name) throws IOException {
    try (InputStream in = getClass().getResourceAsStream(name)) {
      assertThat(in).as(name).isNotNull();
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
