package tetra.server.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** Reads {@code tetra.json}. Fields other than {@code sources} are ignored. */
final class ProjectReader {
  private final Path folder;
  private final Source source;
  private final JsonCursor json;
  private final List<Glob> globs = new ArrayList<>();
  private @Nullable Location listStart;

  private ProjectReader(Path file, Source source) {
    this.folder = Objects.requireNonNull(file.getParent());
    this.source = source;
    this.json = new JsonCursor(source.text());
  }

  static Project read(Path file, Source source) {
    ProjectReader reader = new ProjectReader(file, source);
    Diagnostic problem;
    try {
      problem = reader.readObject();
    } catch (JsonCursor.Malformed e) {
      problem = reader.error(reader.json.here(), "file.project.syntax");
    }
    return problem == null
        ? new Project(file, reader.globs, reader.listStart, List.of())
        : new Project(file, List.of(), null, List.of(problem));
  }

  private @Nullable Diagnostic readObject() throws JsonCursor.Malformed {
    if (!json.isAt('{')) {
      return wrongValue();
    }
    Span opening = json.here();
    json.take('{');
    for (boolean first = true; json.nextItem(first, '}'); first = false) {
      if (!json.name().equals("sources")) {
        json.skipValue();
        continue;
      }
      Diagnostic problem = readSources();
      if (problem != null) {
        return problem;
      }
    }
    if (!json.isAtEnd()) {
      throw new JsonCursor.Malformed();
    }
    return listStart == null ? error(opening, "file.project.sources") : null;
  }

  private @Nullable Diagnostic readSources() throws JsonCursor.Malformed {
    if (!json.take('[')) {
      return wrongValue();
    }
    listStart = source.at(Span.at(json.offset()));
    for (boolean first = true; json.nextItem(first, ']'); first = false) {
      if (!json.isAt('"')) {
        return wrongValue();
      }
      int start = json.offset();
      String pattern = json.string();
      try {
        globs.add(Glob.of(folder, pattern));
      } catch (IllegalArgumentException e) {
        return error(new Span(start, json.offset()), "file.project.pattern", pattern);
      }
    }
    return null;
  }

  private Diagnostic wrongValue() throws JsonCursor.Malformed {
    int start = json.offset();
    json.skipValue();
    return error(new Span(start, json.offset()), "file.project.sources");
  }

  private Diagnostic error(Span span, String key, Object... arguments) {
    return Diagnostic.error(Diagnostic.Kind.SYNTAX, source.at(span), Message.of(key, arguments));
  }
}
