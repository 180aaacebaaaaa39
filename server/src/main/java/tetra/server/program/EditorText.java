package tetra.server.program;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An open document as an editor hands it to a run. It stands in for its file, if it has one. */
public record EditorText(String uri, String languageId, String text) {
  public static EditorText of(Document document) {
    return new EditorText(document.uri(), document.language().frontend().id(), document.text());
  }

  /** Reads a file that holds a JSON list of texts. */
  public static List<EditorText> read(String name) throws UsageException {
    Object json;
    // Not read as a source is: together the texts may be longer than one file may be.
    try (Reader reader = Files.newBufferedReader(NativeText.path(name))) {
      json = new Gson().fromJson(reader, Object.class);
    } catch (IOException e) {
      throw new UsageException(
          e instanceof NoSuchFileException ? "file.missing" : "file.unreadable", name);
    } catch (JsonParseException e) {
      json = null;
    }
    return listOf(json).orElseThrow(() -> new UsageException("cli.usage.texts", name));
  }

  /** Empty unless the JSON value is a list of objects with the three strings. */
  public static Optional<List<EditorText>> listOf(@Nullable Object json) {
    if (!(json instanceof List<?> items)) {
      return Optional.empty();
    }
    List<EditorText> texts = new ArrayList<>();
    for (Object item : items) {
      if (item instanceof Map<?, ?> fields
          && fields.get("uri") instanceof String uri
          && fields.get("languageId") instanceof String languageId
          && fields.get("text") instanceof String text) {
        texts.add(new EditorText(uri, languageId, text));
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(texts);
  }
}
