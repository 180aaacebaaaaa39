package tetra.server.program;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.server.project.Decoder;
import tetra.server.project.UnreadableException;

/** An open document as an editor hands it to a run. It stands in for its file, if it has one. */
public record EditorText(String uri, String languageId, String text) {
  public static EditorText of(Document document) {
    return new EditorText(document.uri(), document.language().frontend().id(), document.text());
  }

  /** Reads a file that holds a JSON list of texts. */
  public static List<EditorText> read(String name) throws UsageException {
    Object json;
    try {
      json =
          new Gson().fromJson(Decoder.read(NativeText.path(name), name, null).text(), Object.class);
    } catch (UnreadableException e) {
      throw new UsageException(e.reason());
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
