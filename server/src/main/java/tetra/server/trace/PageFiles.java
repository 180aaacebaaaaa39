package tetra.server.trace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Joins the page's resources, so that building it needs no bundler. A script may only import names
 * from a file beside it, and only export a function or a class under a name that no other exports.
 */
final class PageFiles {
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import \\{[^}]*} from '\\./(\\w+\\.js)';\n");
  private static final Pattern EXPORT = Pattern.compile("(?m)^export ((?:function|class) (\\w+))");

  private PageFiles() {}

  static String styles(String... names) throws IOException {
    StringBuilder joined = new StringBuilder("\n");
    for (String name : names) {
      joined.append(read(name));
    }
    return joined.toString();
  }

  /** A module with all that it imports, each in a scope of its own. */
  static String script(String name) throws IOException {
    StringBuilder joined = new StringBuilder("\n");
    addModule(name, new HashSet<>(), joined);
    return joined.toString();
  }

  private static void addModule(String name, Set<String> added, StringBuilder joined)
      throws IOException {
    if (!added.add(name)) {
      return;
    }
    String text = read(name);
    for (MatchResult imported : IMPORT.matcher(text).results().toList()) {
      addModule(imported.group(1), added, joined);
    }
    String exported =
        EXPORT.matcher(text).results().map(each -> each.group(2)).collect(Collectors.joining(", "));
    String body = EXPORT.matcher(IMPORT.matcher(text).replaceAll("")).replaceAll("$1");
    joined.append("const {" + exported + "} = (() => {\n");
    joined.append(body).append("return {" + exported + "};\n})();\n");
  }

  /** A browser hashes the text with its line ends made plain, whatever a checkout has. */
  private static String read(String name) throws IOException {
    try (InputStream in = PageFiles.class.getResourceAsStream("/tetra/page/" + name)) {
      byte[] bytes = Objects.requireNonNull(in, name).readAllBytes();
      return new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }
}
