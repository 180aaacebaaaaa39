package tetra.release;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names each library in the jar with its owner and its source, and gives the licences in full. */
final class Notices {
  /**
   * A line of {@code dependency:list}: group, artifact, type, perhaps classifier, version, scope.
   */
  private static final Pattern DEPENDENCY =
      Pattern.compile("([\\w.-]+):([\\w.-]+):[\\w:-]+:([\\w.-]+):(?:compile|runtime)");

  private Notices() {}

  /** {@code libraries} is JSON that describes each group. One that it lacks fails the build. */
  static String text(String dependencies, String libraries) throws IOException {
    JsonObject described = JsonParser.parseString(libraries).getAsJsonObject();
    Set<String> licences = new TreeSet<>();
    StringBuilder text =
        new StringBuilder(
            "tetra.jar contains these libraries, unchanged. Their licences follow.\n");
    for (Map.Entry<String, Set<String>> group : artifactsByGroup(dependencies).entrySet()) {
      JsonObject library = described.getAsJsonObject(group.getKey());
      if (library == null) {
        throw new IllegalArgumentException(
            "The jar contains " + group.getKey() + ". Describe it in release/libraries.json.");
      }
      String licence = library.get("licence").getAsString();
      licences.add(licence);
      text.append('\n').append(String.join("\n", group.getValue()));
      text.append("\n  Copyright (c) ").append(library.get("copyright").getAsString());
      text.append("\n  Licence: ").append(licence);
      text.append("\n  Source: ").append(library.get("source").getAsString()).append('\n');
    }
    for (String licence : licences) {
      text.append("\n==== ").append(licence).append(" ====\n\n").append(licenceText(licence));
    }
    return text.toString();
  }

  private static Map<String, Set<String>> artifactsByGroup(String dependencies) {
    Map<String, Set<String>> groups = new TreeMap<>();
    for (Matcher found = DEPENDENCY.matcher(dependencies); found.find(); ) {
      groups
          .computeIfAbsent(found.group(1), unused -> new TreeSet<>())
          .add(found.group(1) + ":" + found.group(2) + " " + found.group(3));
    }
    return groups;
  }

  private static String licenceText(String id) throws IOException {
    String resource = "/resources/stdlicenses/" + id + ".json";
    try (InputStream json = Notices.class.getResourceAsStream(resource)) {
      if (json == null) {
        throw new IllegalArgumentException(id + " is not an SPDX licence identifier.");
      }
      return JsonParser.parseString(new String(json.readAllBytes(), StandardCharsets.UTF_8))
          .getAsJsonObject()
          .get("licenseText")
          .getAsString()
          .replace("<year> <owner>. ", "the holders named above.");
    }
  }
}
