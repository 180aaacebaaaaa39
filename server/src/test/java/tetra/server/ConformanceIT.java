package tetra.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tetra.server.project.SourceFolders;

/** Sends every file of the conformance folder through {@code tetra eval --jsonl}. */
class ConformanceIT {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:\\.\\d+)?(?:[eE][+-]?\\d+)?");

  @TestFactory
  Stream<DynamicTest> cases() throws Exception {
    List<JsonObject> cases = new ArrayList<>();
    for (Path file :
        SourceFolders.in(
            TetraProcess.ROOT.resolve("server/src/test/resources/conformance"), ".jsonl")) {
      cases.addAll(objects(Files.readString(file)));
    }
    String requests = cases.stream().map(ConformanceIT::request).collect(Collectors.joining());
    List<JsonObject> replies =
        objects(TetraProcess.in(TetraProcess.ROOT).input(requests).run("eval", "--jsonl").out());
    assertThat(replies).isNotEmpty().hasSameSizeAs(cases);
    return IntStream.range(0, cases.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    text(cases.get(i), "id"), () -> check(cases.get(i), replies.get(i))));
  }

  private static List<JsonObject> objects(String lines) {
    return lines.lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }

  private static String request(JsonObject wanted) {
    JsonObject request = wanted.deepCopy();
    request.keySet().retainAll(Set.of("id", "prelude", "expr", "stdin", "schedule"));
    request.addProperty("lang", text(wanted, "id").split("/")[0]);
    return request + "\n";
  }

  private static void check(JsonObject wanted, JsonObject reply) {
    String status = wanted.has("rejected") ? "rejected" : wanted.has("fails") ? "failed" : "ok";
    String story = wanted + " gave " + reply;
    assertThat(reply.get("id")).isEqualTo(wanted.get("id"));
    assertThat(text(reply, "status")).as(story).isEqualTo(status);
    if (wanted.has("output")) {
      assertThat(reply.get("output")).as(story).isEqualTo(wanted.get("output"));
    }
    if (wanted.has("rejected")) {
      assertThat(reply.getAsJsonArray("diagnostics"))
          .as(story)
          .map(
              each ->
                  text(each.getAsJsonObject(), "severity")
                      + " "
                      + text(each.getAsJsonObject(), "kind"))
          .contains("error " + text(wanted, "rejected"));
    } else if (wanted.has("tolerance")) {
      checkClose(
          text(reply, "value"),
          text(wanted, "expect"),
          wanted.get("tolerance").getAsDouble(),
          story);
    } else if (wanted.has("expect")) {
      assertThat(reply.get("value")).as(story).isEqualTo(wanted.get("expect"));
    }
  }

  private static void checkClose(String actual, String expected, double tolerance, String story) {
    assertThat(NUMBER.split(actual, -1)).as(story).isEqualTo(NUMBER.split(expected, -1));
    double[] found = numbers(actual);
    double[] wanted = numbers(expected);
    for (int i = 0; i < wanted.length; i++) {
      assertThat(Math.abs(found[i] - wanted[i]))
          .as(story)
          .isLessThanOrEqualTo(tolerance * Math.max(1, Math.abs(wanted[i])));
    }
  }

  private static double[] numbers(String text) {
    return NUMBER
        .matcher(text)
        .results()
        .mapToDouble(match -> Double.parseDouble(match.group()))
        .toArray();
  }

  private static String text(JsonObject object, String field) {
    return object.get(field).getAsString();
  }
}
