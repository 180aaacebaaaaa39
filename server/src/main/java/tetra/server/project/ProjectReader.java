package tetra.server.project;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.text.Lines;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** Reads {@code tetra.json} as people write it: with comments, trailing commas and backslashes. */
final class ProjectReader {
  private static final Pattern STRING_OR_COMMENT =
      Pattern.compile(
          "\"(?:[^\"\\\\\\r\\n]++|\\\\\\\\|\\\\\"(?!\\s*[,\\]])|\\\\)*+\"|//[^\\r\\n]*|(?s:/\\*.*?\\*/)");
  private static final Pattern SEPARATOR = Pattern.compile("\\\\(?!u\\p{XDigit}{4}|\".)");
  private static final Pattern STRING_OR_TRAILING_COMMA =
      Pattern.compile("(\"(?:[^\"\\\\]++|\\\\.)*+\")|,(?=\\s*[\\]}])");

  /** Gson tells its position only in words. */
  private static final Pattern POSITION = Pattern.compile("line (\\d+) column (\\d+)");

  private final Path file;
  private final Source source;
  private final JsonReader json;
  private final List<Glob> globs = new ArrayList<>();

  private ProjectReader(Path file, Source source) {
    this.file = file;
    this.source = source;
    this.json = new JsonReader(new StringReader(strictJson(source.text())));
    json.setStrictness(Strictness.STRICT);
  }

  static Project read(Path file, Source source) {
    ProjectReader reader = new ProjectReader(file, source);
    Message problem;
    try {
      problem = reader.readObject();
    } catch (IOException e) {
      problem = Message.of("file.project.syntax");
    }
    return problem == null
        ? new Project(file, reader.globs, List.of())
        : new Project(
            file,
            List.of(),
            List.of(Diagnostic.error(Diagnostic.Kind.SYNTAX, reader.place(), problem)));
  }

  /** Every character stays at its line and column. */
  private static String strictJson(String text) {
    String plain =
        STRING_OR_COMMENT
            .matcher(text)
            .replaceAll(
                match ->
                    Matcher.quoteReplacement(
                        match.group().startsWith("\"")
                            ? SEPARATOR.matcher(match.group().replace("\\\\", "//")).replaceAll("/")
                            : match.group().replaceAll("[^\\r\\n]", " ")));
    return STRING_OR_TRAILING_COMMA
        .matcher(plain.replace('\u00A0', ' ').replaceAll("\\r(?!\\n)", "\n"))
        .replaceAll(match -> match.group(1) == null ? " " : "$1");
  }

  private @Nullable Message readObject() throws IOException {
    Message needsSources = Message.of("file.project.sources");
    if (json.peek() != JsonToken.BEGIN_OBJECT) {
      return needsSources;
    }
    boolean hasSources = false;
    json.beginObject();
    while (json.hasNext()) {
      if (!json.nextName().equals("sources")) {
        json.skipValue();
        continue;
      }
      if (json.peek() != JsonToken.BEGIN_ARRAY) {
        return needsSources;
      }
      json.beginArray();
      while (json.hasNext()) {
        if (json.peek() != JsonToken.STRING) {
          return needsSources;
        }
        String pattern = json.nextString();
        try {
          globs.add(Glob.of(Objects.requireNonNull(file.getParent()), pattern));
        } catch (IllegalArgumentException e) {
          return Message.of("file.project.pattern", pattern);
        }
      }
      json.endArray();
      hasSources = true;
    }
    json.endObject();
    return hasSources && json.peek() == JsonToken.END_DOCUMENT ? null : needsSources;
  }

  /** The character that was read last. */
  private Location place() {
    Matcher position = POSITION.matcher(json.toString());
    if (!position.find()) {
      return source.at(Span.at(0));
    }
    int line = Integer.parseInt(position.group(1)) - 1;
    int column = Integer.parseInt(position.group(2)) - 1;
    Lines lines = source.lines();
    return source.at(new Span(lines.offsetOf(line, column - 1), lines.offsetOf(line, column)));
  }
}
